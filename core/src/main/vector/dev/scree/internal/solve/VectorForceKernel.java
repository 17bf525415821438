package dev.scree.internal.solve;

import dev.scree.internal.simd.JitWarmup;
import dev.scree.internal.simd.KernelSelector;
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
                new Loop[] {ForceKernel::gather, VectorForceKernel::project},
                new Loop[] {VectorForceKernel::normalForce, VectorForceKernel::relax, VectorForceKernel::frictionForce},
                new Loop[] {
                    VectorForceKernel::compose, VectorForceKernel::scatterBorder, VectorForceKernel::scatterInner
                });
    }

    @Override
    public boolean warmUp() {
        Springs springs = new Springs(false, false);
        springs.resize(3 * LANES.length());
        for (int i = 0; i < 3 * LANES.length(); i++) {
            springs.link(i, i % 5, (i + 1) % 5);
        }
        ForceScratch work = ForceScratch.on(springs);
        work.motion = new float[15];
        work.force = new float[15];
        work.to = 15;

        return JitWarmup.of(() -> {
            // Each branch must be seen, or its first use would send the code back to the interpreter.
            work.reaction = work.reaction == work.force ? work.motion : work.force;
            springs.moving = springs.moving % (3 * LANES.length()) + 1;
            work.run(gather);
            work.run(law);
            work.run(scatter);
        });
    }

    private static void normalForce(ForceScratch work) {
        Springs springs = work.springs;
        for (int i = 0, count = springs.moving; i < count; i += LANES.length()) {
            FloatVector approach = load(work.approach, i);
            FloatVector overlap = load(springs.overlap, i).add(approach);
            FloatVector next = overlap.add(approach);
            FloatVector squeeze = overlap.sub(load(springs.restOverlap, i));
            overlap.intoArray(springs.overlap, i);
            overlap = overlap.add(overlap.abs()).mul(0.5f);
            next = next.add(next.abs()).mul(0.5f);
            squeeze = squeeze.add(squeeze.abs()).mul(0.5f);

            FloatVector dashpot = load(springs.normalDashpot, i).mul(next.sub(overlap));
            FloatVector normal = load(springs.stiffness, i).mul(squeeze).add(dashpot);
            normal.add(normal.abs()).mul(0.5f).intoArray(work.normalForce, i);
            overlap.sub(squeeze).intoArray(springs.restOverlap, i);
        }
    }

    private static void relax(ForceScratch work) {
        Springs springs = work.springs;
        float step = work.step;
        float share = work.lostShare;

        for (int i = 0, count = springs.moving; i < count; i += LANES.length()) {
            FloatVector overlap = load(springs.overlap, i);
            FloatVector rest = load(springs.restOverlap, i);
            overlap = overlap.add(overlap.abs()).mul(0.5f);
            FloatVector change = overlap.mul(share).sub(rest);
            rest.add(change.mul(load(springs.relaxation, i).mul(step))).intoArray(springs.restOverlap, i);
        }
    }

    private static void frictionForce(ForceScratch work) {
        Springs springs = work.springs;
        float lost = work.step * work.lostShare;
        float kept = work.step - lost;
        float share = work.shearShare;
        float[] moduli = springs.modulus;
        for (int i = 0, count = springs.moving; i < count; i += LANES.length()) {
            FloatVector slip = load(work.slip, i);
            FloatVector shear = load(springs.shear, i);
            FloatVector relaxed = load(springs.shearRelaxed, i);
            FloatVector limit = load(springs.friction, i).mul(load(work.normalForce, i));
            FloatVector excess = shear.sub(relaxed).mul(load(springs.relaxation, i));
            relaxed.add(excess.mul(kept).add(ForceLaw.NOT_SUBNORMAL)).intoArray(springs.shearRelaxed, i);
            shear = shear.add(load(moduli, i).mul(share).mul(slip).sub(excess.mul(lost)));
            shear = shear.add(limit).abs().sub(shear.sub(limit).abs()).mul(0.5f);
            shear.intoArray(springs.shear, i);
            FloatVector friction = shear.add(load(springs.tangentDashpot, i).mul(slip));
            friction.add(limit).abs().sub(friction.sub(limit).abs()).mul(0.5f).intoArray(work.frictionForce, i);
        }
    }

    private static void project(ForceScratch work) {
        Springs springs = work.springs;
        for (int i = 0, count = springs.moving; i < count; i += LANES.length()) {
            FloatVector nx = load(springs.normalX, i);
            FloatVector ny = load(springs.normalY, i);
            FloatVector dx = load(work.shiftX, i);
            FloatVector dy = load(work.shiftY, i);
            FloatVector turnA = load(work.turnA, i);
            FloatVector turnB = load(work.turnB, i);
            FloatVector along = turnA.mul(load(springs.normalLeverA, i)).sub(turnB.mul(load(springs.normalLeverB, i)));
            FloatVector across =
                    turnA.mul(load(springs.tangentLeverA, i)).sub(turnB.mul(load(springs.tangentLeverB, i)));
            nx.mul(dx).add(ny.mul(dy)).add(along).intoArray(work.approach, i);
            nx.mul(dy).sub(ny.mul(dx)).add(across).intoArray(work.slip, i);
        }
    }

    private static void compose(ForceScratch work) {
        Springs springs = work.springs;
        for (int i = 0, count = springs.moving; i < count; i += LANES.length()) {
            FloatVector nx = load(springs.normalX, i);
            FloatVector ny = load(springs.normalY, i);
            FloatVector normal = load(work.normalForce, i);
            FloatVector tangent = load(work.frictionForce, i);
            normal.mul(nx).sub(tangent.mul(ny)).intoArray(work.forceX, i);
            normal.mul(ny).add(tangent.mul(nx)).intoArray(work.forceY, i);
            normal.mul(load(springs.normalLeverA, i))
                    .add(tangent.mul(load(springs.tangentLeverA, i)))
                    .intoArray(work.torqueA, i);
            normal.mul(load(springs.normalLeverB, i))
                    .add(tangent.mul(load(springs.tangentLeverB, i)))
                    .intoArray(work.torqueB, i);
        }
    }

    /**
     * Adding a body's three values as one vector saves four of six stores. Vectors that overlap would stall, so the sums are
     * made in a copy that has twice the room. The few points on a border are not worth the copying.
     */
    private static void scatterInner(ForceScratch work) {
        if (work.force != work.reaction) {
            return;
        }
        Springs springs = work.springs;
        float[] sums = work.sums;
        int from = work.from;
        // The last body's spare lane would be another block's x.
        int last = work.to - 3;
        for (int at = from; at < last; at += 3) {
            body(work.force, at).intoArray(sums, 2 * (at - from));
        }
        System.arraycopy(work.force, last, sums, 2 * (last - from), 3);
        for (int i = 0, count = springs.moving; i < count; i++) {
            int a = 2 * (springs.bodyA[i] - from);
            int b = 2 * (springs.bodyB[i] - from);
            FloatVector force =
                    NARROW.cast(FloatVector.broadcast(BODY, work.forceX[i])).blend(work.forceY[i], Y);
            body(sums, a).sub(force.blend(work.torqueA[i], ANGLE)).intoArray(sums, a);
            body(sums, b).add(force.blend(work.torqueB[i], ANGLE)).intoArray(sums, b);
        }
        for (int at = from; at < last; at += 3) {
            body(sums, 2 * (at - from)).intoArray(work.force, at);
        }
        System.arraycopy(sums, 2 * (last - from), work.force, last, 3);
    }

    /** Delivers border points, or else makes room for {@link #scatterInner}. */
    private static void scatterBorder(ForceScratch work) {
        if (work.force == work.reaction) {
            if (work.sums.length < 2 * (work.to - work.from)) {
                work.sums = new float[4 * (work.to - work.from)];
            }
            return;
        }
        Springs springs = work.springs;
        for (int i = 0, count = springs.moving; i < count; i++) {
            int a = springs.bodyA[i];
            int b = springs.reaction[i];
            float fx = work.forceX[i];
            float fy = work.forceY[i];
            float torqueA = work.torqueA[i];
            float torqueB = work.torqueB[i];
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
