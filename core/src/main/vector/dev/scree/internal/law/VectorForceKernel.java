package dev.scree.internal.law;

import dev.scree.internal.Tuning;
import dev.scree.internal.simd.JitWarmup;
import dev.scree.internal.simd.KernelSelector;
import dev.scree.internal.store.ContactPoints;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ForceKernel} on the Vector API. The points' arrays are whole vectors long, so the last vector may hold stale points,
 * whose results nobody reads. It does the same operations in the same order. No loop may grow much: past some 40 operations,
 * Java 17 stops inlining and boxes the vectors.
 */
final class VectorForceKernel extends ForceKernel implements KernelSelector.Twin {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED;
    private static final Class<? extends FloatVector> WIDE =
            FloatVector.zero(LANES).getClass();

    /** One body's x, y and angle, and a spare lane. */
    private static final VectorSpecies<Float> BODY = FloatVector.SPECIES_128;

    private static final Class<? extends FloatVector> NARROW =
            FloatVector.zero(BODY).getClass();
    private static final VectorMask<Float> Y = VectorMask.fromLong(BODY, 0b10);
    private static final VectorMask<Float> ANGLE = VectorMask.fromLong(BODY, 0b100);

    VectorForceKernel() {
        super(
                new Loop[] {VectorForceKernel::gather, VectorForceKernel::project},
                new Loop[] {VectorForceKernel::normalForce, VectorForceKernel::relax, VectorForceKernel::frictionForce},
                new Loop[] {VectorForceKernel::compose, VectorForceKernel::scatterBorder, VectorForceKernel::scatter});
    }

    @Override
    public boolean warmUp() {
        ContactPoints points = new ContactPoints(false, false);
        for (int i = 0; i < 3 * LANES.length(); i++) {
            points.add(i % 5, (i + 1) % 5, 0);
        }
        ForceScratch work = ForceScratch.on(points);
        work.points = points;
        work.motion = new float[15];
        work.force = new float[15];
        work.to = 15;
        work.moduli = points.stiffness;
        return JitWarmup.of(() -> {
            // Each branch must be seen, or its first use would send the code back to the interpreter.
            work.reaction = work.reaction == work.force ? work.motion : work.force;
            points.count = points.count % (3 * LANES.length()) + 1;
            ContactForces.run(gather, work);
            ContactForces.run(law, work);
            ContactForces.run(scatter, work);
        });
    }

    private static void normalForce(ForceScratch work) {
        ContactPoints points = work.points;
        for (int i = 0, count = points.count; i < count; i += LANES.length()) {
            FloatVector approach = load(work.normal, i);
            FloatVector overlap = load(points.overlap, i).add(approach);
            FloatVector next = overlap.add(approach);
            FloatVector squeeze = overlap.sub(load(points.restOverlap, i));
            overlap.intoArray(points.overlap, i);
            overlap = overlap.add(overlap.abs()).mul(0.5f);
            next = next.add(next.abs()).mul(0.5f);
            squeeze = squeeze.add(squeeze.abs()).mul(0.5f);
            FloatVector excess = squeeze.sub(load(points.maxSqueeze, i));
            squeeze = squeeze.sub(excess.add(excess.abs()).mul(0.5f));
            FloatVector dashpot = load(points.normalDashpot, i).mul(next.sub(overlap));
            FloatVector normal = load(points.stiffness, i).mul(squeeze).add(dashpot);
            normal.add(normal.abs()).mul(0.5f).intoArray(work.normal, i);
            overlap.sub(squeeze).intoArray(points.restOverlap, i);
            squeeze.intoArray(work.turnA, i);
        }
    }

    private static void relax(ForceScratch work) {
        ContactPoints points = work.points;
        float step = work.step;
        float share = work.relaxedShare;

        for (int i = 0, count = points.count; i < count; i += LANES.length()) {
            FloatVector overlap = load(points.overlap, i);
            FloatVector rest = load(points.restOverlap, i);
            overlap = overlap.add(overlap.abs()).mul(0.5f);
            FloatVector room = load(points.easingLimit, i).sub(load(work.turnA, i));
            FloatVector change =
                    overlap.mul(share).sub(rest).max(room.add(room.abs()).mul(-0.5f * Tuning.EASING));
            rest.add(change.mul(load(points.relaxation, i).mul(step))).intoArray(points.restOverlap, i);
        }
    }

    private static void frictionForce(ForceScratch work) {
        ContactPoints points = work.points;
        float gained = work.step * work.relaxedShare;
        float recovered = work.step - gained;
        float share = work.shearShare;
        float[] moduli = work.moduli;
        for (int i = 0, count = points.count; i < count; i += LANES.length()) {
            FloatVector slip = load(work.tangent, i);
            FloatVector shear = load(points.shear, i);
            FloatVector relaxed = load(points.shearRelaxed, i);
            FloatVector limit = load(points.friction, i).mul(load(work.normal, i));
            FloatVector excess = shear.sub(relaxed).mul(load(points.relaxation, i));
            relaxed.add(excess.mul(recovered).add(ContactForces.NOT_SUBNORMAL)).intoArray(points.shearRelaxed, i);
            shear = shear.add(load(moduli, i).mul(share).mul(slip).sub(excess.mul(gained)));
            shear = shear.add(limit).abs().sub(shear.sub(limit).abs()).mul(0.5f);
            shear.intoArray(points.shear, i);
            FloatVector friction = shear.add(load(points.tangentDashpot, i).mul(slip));
            friction.add(limit).abs().sub(friction.sub(limit).abs()).mul(0.5f).intoArray(work.tangent, i);
        }
    }

    /** Leaves the relative motion's x in {@code normal}, and its y in {@code tangent}. The API's own gather is no faster. */
    private static void gather(ForceScratch work) {
        ContactPoints points = work.points;
        for (int i = 0, count = points.count; i < count; i++) {
            int a = points.bodyA[i];
            int b = points.bodyB[i];
            float turnA = work.motion[a + 2];
            float turnB = work.motion[b + 2];
            float dx = work.motion[a] - work.motion[b];
            float dy = work.motion[a + 1] - work.motion[b + 1];
            work.normal[i] = dx;
            work.tangent[i] = dy;
            work.turnA[i] = turnA;
            work.turnB[i] = turnB;
        }
    }

    private static void project(ForceScratch work) {
        ContactPoints points = work.points;
        for (int i = 0, count = points.count; i < count; i += LANES.length()) {
            FloatVector nx = load(points.normalX, i);
            FloatVector ny = load(points.normalY, i);
            FloatVector dx = load(work.normal, i);
            FloatVector dy = load(work.tangent, i);
            FloatVector turnA = load(work.turnA, i);
            FloatVector turnB = load(work.turnB, i);
            FloatVector along = turnA.mul(load(points.normalLeverA, i)).sub(turnB.mul(load(points.normalLeverB, i)));
            FloatVector across = turnA.mul(load(points.tangentLeverA, i)).sub(turnB.mul(load(points.tangentLeverB, i)));
            nx.mul(dx).add(ny.mul(dy)).add(along).intoArray(work.normal, i);
            nx.mul(dy).sub(ny.mul(dx)).add(across).intoArray(work.tangent, i);
        }
    }

    /** Leaves the force's x in {@code normal}, its y in {@code tangent}, and the torques in the turns. */
    private static void compose(ForceScratch work) {
        ContactPoints points = work.points;
        for (int i = 0, count = points.count; i < count; i += LANES.length()) {
            FloatVector nx = load(points.normalX, i);
            FloatVector ny = load(points.normalY, i);
            FloatVector normal = load(work.normal, i);
            FloatVector tangent = load(work.tangent, i);
            normal.mul(nx).sub(tangent.mul(ny)).intoArray(work.normal, i);
            normal.mul(ny).add(tangent.mul(nx)).intoArray(work.tangent, i);
            normal.mul(load(points.normalLeverA, i))
                    .add(tangent.mul(load(points.tangentLeverA, i)))
                    .intoArray(work.turnA, i);
            normal.mul(load(points.normalLeverB, i))
                    .add(tangent.mul(load(points.tangentLeverB, i)))
                    .intoArray(work.turnB, i);
        }
    }

    /**
     * Adding a body's three values as one vector saves four of six stores. Vectors that overlap would stall, so the sums are
     * made in a copy that has twice the room. The few points on a border are not worth the copying.
     */
    private static void scatter(ForceScratch work) {
        if (work.force != work.reaction) {
            return;
        }
        ContactPoints points = work.points;
        float[] sums = work.sums;
        int from = work.from;
        // The last body's spare lane would be another block's x.
        int last = work.to - 3;
        for (int at = from; at < last; at += 3) {
            body(work.force, at).intoArray(sums, 2 * (at - from));
        }
        System.arraycopy(work.force, last, sums, 2 * (last - from), 3);
        for (int i = 0, count = points.count; i < count; i++) {
            int a = 2 * (points.bodyA[i] - from);
            int b = 2 * (points.bodyB[i] - from);
            FloatVector force =
                    NARROW.cast(FloatVector.broadcast(BODY, work.normal[i])).blend(work.tangent[i], Y);
            body(sums, a).sub(force.blend(work.turnA[i], ANGLE)).intoArray(sums, a);
            body(sums, b).add(force.blend(work.turnB[i], ANGLE)).intoArray(sums, b);
        }
        for (int at = from; at < last; at += 3) {
            body(sums, 2 * (at - from)).intoArray(work.force, at);
        }
        System.arraycopy(sums, 2 * (last - from), work.force, last, 3);
    }

    /** Delivers border points, or else makes room for {@link #scatter}. */
    private static void scatterBorder(ForceScratch work) {
        if (work.force == work.reaction) {
            if (work.sums.length < 2 * (work.to - work.from)) {
                work.sums = new float[4 * (work.to - work.from)];
            }
            return;
        }
        ContactPoints points = work.points;
        for (int i = 0, count = points.count; i < count; i++) {
            int a = points.bodyA[i];
            int b = points.reaction[i];
            float fx = work.normal[i];
            float fy = work.tangent[i];
            float torqueA = work.turnA[i];
            float torqueB = work.turnB[i];
            work.force[a + 2] -= torqueA;
            work.force[a] -= fx;
            work.force[a + 1] -= fy;
            work.reaction[b + 2] += torqueB;
            work.reaction[b] += fx;
            work.reaction[b + 1] += fy;
        }
    }

    /** The cast tells the compiler the exact class. Without it, Java 17 boxes vectors once it has seen two widths. */
    private static FloatVector load(float[] values, int at) {
        return WIDE.cast(FloatVector.fromArray(LANES, values, at));
    }

    private static FloatVector body(float[] values, int at) {
        return NARROW.cast(FloatVector.fromArray(BODY, values, at));
    }
}
