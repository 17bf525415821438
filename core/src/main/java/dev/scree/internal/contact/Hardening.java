package dev.scree.internal.contact;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.solve.ForceLaw;
import dev.scree.internal.solve.Springs;
import dev.scree.internal.solve.Yielding;

/**
 * How stiff each spring is. That follows from the contact's own bodies and its own history.
 *
 * <p>A spring is born as stiff as its closing speed asks for. Once the impact is over, the contact is lasting: it hardens while its load
 * squeezes it too deep, and softens when that load is gone. A spring that hardens keeps its force, and the overlap that it no longer needs
 * becomes a dent, as in a plastic material. So no change of stiffness adds energy. Only pushing a dent out does, and that is slow.
 */
public final class Hardening {
    /** Each thread's room for the springs that may change. It is always empty. */
    private static final ThreadLocal<IntArray> DUE = ThreadLocal.withInitial(IntArray::new);

    private final Bodies bodies;
    private final ContactPreset preset;
    private final float overlapScale;
    private final float softness;
    private final float keptShare;

    /** In sizes: the overlap of a lasting contact at most, and the squeeze that it has then. */
    private final float loadOverlap;

    private final float loadSqueeze;

    /** The squared frequency that gravity asks of a spring, times its size. */
    private float gravityDemand;

    Hardening(Bodies bodies, ContactLaw law, ContactPreset preset) {
        this.bodies = bodies;
        this.preset = preset;
        overlapScale = law.overlapScale();
        softness = (float) law.softness();
        keptShare = preset.keptShare();
        loadOverlap = overlapScale * preset.loadOverlap();
        loadSqueeze = keptShare * loadOverlap;
    }

    /** Takes over the world's gravity. */
    public void update() {
        gravityDemand = (float) Math.sqrt(bodies.gravityX() * bodies.gravityX() + bodies.gravityY() * bodies.gravityY())
                * (Tuning.BORN_LOAD / loadSqueeze);
    }

    /** The time in which a lasting contact of a body of this size relaxes. */
    public double relaxationTime(double size) {
        return 1 / relaxation((float) (1 / size));
    }

    /** How deep an impact may go, in sizes. */
    public float impactDepth(float restitution) {
        return overlapScale * preset.impactDepth(restitution);
    }

    /** Gives a point the stiffness that its materials state. */
    void state(ContactPoints points, int i, float stiffness) {
        stiffen(points, i, stiffness);
        release(points, i, points.dent[i]);
        points.phase[i] = Phase.STATED;
        points.baseStiffness[i] = stiffness;
        points.impactRate[i] = 0;
        points.springs.relaxation[i] = relaxation(points.perSize(i));
    }

    /**
     * Sizes a spring for an impact that closes by so many of its {@link #impactDepth depths} a second: anew if it is not loaded, and otherwise only if the impact is a hard one. It gets no
     * stiffer than so many substeps a second can follow, but asks for those that it would need.
     *
     * @return whether the speed calls for more than the stiffness that it would have had
     */
    boolean meet(ContactPoints points, int i, boolean loaded, float depths, float substepRate) {
        float mass = points.mass[i];
        float wanted = min(softness * depths, Tuning.HIGHEST_FREQUENCY);
        if (loaded && !points.isStated(i)) {
            boolean struck = wanted * wanted * mass > Tuning.NEW_IMPACT * Tuning.NEW_IMPACT * points.springs.modulus[i];
            if (struck) {
                beginImpact(points, i, wanted, substepRate);
            }
            return struck;
        }
        float squared = softness * softness * baseSquared(points.perSize(i));
        if (points.springs.hasExtras) {
            float bridge = points.springs.adhesion[i] * points.perSize(i) / (loadSqueeze * mass);
            squared = max(squared, min(bridge, Tuning.HIGHEST_FREQUENCY * Tuning.HIGHEST_FREQUENCY));
        }
        float base = (float) Math.sqrt(squared);
        points.baseStiffness[i] = mass * base * base;
        points.springs.modulus[i] = 0;
        beginImpact(points, i, max(wanted, base), substepRate);
        return wanted > base;
    }

    /** Makes a point bear these forces, or so much more if it is {@code loaded} already, as if it had long been at rest. */
    public void addLoad(
            ContactPoints points, int i, float normalForce, float frictionForce, float rollingTorque, boolean loaded) {
        Springs springs = points.springs;
        float force = (loaded ? points.force(i) : 0) + normalForce;
        float width = points.width(i);
        release(points, i, points.dent[i]);
        if (points.overlap(i) <= 0) {
            springs.overlap[i] = force / (keptShare * springs.stiffness[i]) + Float.MIN_NORMAL;
        }
        float overlap = points.overlap(i);
        if (!points.isStated(i)) {
            beginLasting(points, i);
            springs.modulus[i] = max(force / (width * keptShare * overlap), points.baseStiffness[i] / 16);
            if (overlap * points.perSize(i) < Tuning.SOFTEN_BELOW * loadOverlap) {
                springs.modulus[i] = min(
                        springs.modulus[i],
                        strength(points, i) * points.perSize(i) / (Tuning.LEAST_BARRIER * loadOverlap));
                points.baseStiffness[i] = springs.modulus[i];
            }
        }
        springs.stiffness[i] = springs.modulus[i] * width;
        springs.restOverlap[i] = max(0, overlap - force / springs.stiffness[i]);
        springs.shear[i] =
                ForceLaw.limitFriction(springs.shear[i] + frictionForce, springs.friction[i], points.force(i));
        springs.shearRelaxed[i] = springs.shear[i];
        if (springs.hasExtras) {
            springs.rollingTorque[i] += rollingTorque;
        }
    }

    /**
     * Lets so much time act on a list's springs. Returns whether one is at the end of its strength. Between two bodies that stand still,
     * such as sleepers, no time passes.
     */
    public boolean adapt(ContactPoints points, float elapsed, boolean anyAsleep, float substepRate) {
        for (int i = 0; anyAsleep && i < points.count(); i++) {
            if (isFrozen(points, i)) {
                points.springs.relaxation[i] = 0;
                points.phase[i] = points.isInImpact(i) ? points.phase[i] : Phase.FROZEN;
            }
        }
        int[] due = DUE.get().ensureCapacity(points.count());
        boolean overloaded = false;
        for (int n = 0, count = selectChanging(points, due); n < count; n++) {
            int i = due[n];
            if (points.isStated(i) || (anyAsleep && isFrozen(points, i))) {
                continue;
            }
            if (points.overlap(i) <= 0) {
                release(points, i, points.dent[i]);
                points.springs.modulus[i] = 0;
                beginImpact(points, i, (float) Math.sqrt(points.baseStiffness[i] / points.mass[i]), substepRate);
                continue;
            }
            overloaded |= holdBarrier(points, i);
            if (points.isInImpact(i)) {
                followImpact(points, i, elapsed);
            } else {
                followLoad(points, i, elapsed);
            }
        }
        return overloaded;
    }

    /** Before a run of so many seconds: has the springs yield that a heavy body is about to press past their barriers. */
    public void beginRun(Pairs pairs, float seconds) {
        beginRun(pairs.inner, pairs.inner.count() - pairs.resting, seconds);
        beginRun(pairs.border, pairs.border.count(), seconds);
    }

    /** After it: a spring that has yielded is dented, and hardens by as much. */
    public void endRun(ContactPoints points) {
        Yielding yielding = points.springs.yielding;
        for (int n = 0; n < yielding.points.size; n++) {
            int i = yielding.points.get(n);
            float yielded = yielding.yielded.get(n);
            points.dent[i] += yielded;
            if (yielded > 0) {
                float force = points.springs.modulus[i]
                        * yielding.limits.get(n)
                        * (1 + yielded * points.perSize(i) / Tuning.CRUSHING_TRAVEL);
                stiffen(
                        points,
                        i,
                        max(points.springs.modulus[i], min(force, strength(points, i)) / crushedSqueeze(points, i)));
            }
        }
        yielding.clear();
    }

    private void beginRun(ContactPoints points, int count, float seconds) {
        for (int i = 0; i < count; i++) {
            if (isHeavy(points, i) && wouldCrush(points, i, points.closingSpeed(i, bodies) * seconds)) {
                points.springs.yielding.add(i, max(points.springs.squeeze(i), crushedSqueeze(points, i)));
            }
        }
    }

    private float crushedSqueeze(ContactPoints points, int i) {
        return Tuning.HEAVY_SQUEEZE * barrier(points, i, points.overlap(i));
    }

    /** Takes a jump of the overlap as a dent, so that it loads nothing. */
    void absorb(ContactPoints points, int i, float jump) {
        points.springs.restOverlap[i] += jump;
        if (points.isStated(i)) {
            return;
        }
        if (points.springs.modulus[i] > points.baseStiffness[i]) {
            release(points, i, -jump);
        } else if (jump * points.perSize(i) > loadOverlap) {
            beginLasting(points, i);
            recover(points, i);
        }
    }

    /** Whether a point with a heavy body behind it would run into its barrier by closing so much more, and could still harden. */
    boolean wouldCrush(ContactPoints points, int i, float closing) {
        return isHeavy(points, i)
                && points.springs.overlap[i] - points.springs.restOverlap[i] + closing
                        > barrier(points, i, points.overlap(i) + closing);
    }

    private boolean isFrozen(ContactPoints points, int i) {
        return !bodies.isAwake(points.slotA(i)) && !bodies.isMobile(points.slotB(i));
    }

    /**
     * Lists the springs that may change, and returns their number. Most do not. The tests are sign bits, because as branches they
     * would be coin tosses.
     */
    private int selectChanging(ContactPoints points, int[] due) {
        Springs springs = points.springs;
        float soft = Tuning.SOFTEN_BELOW * loadSqueeze;
        int found = 0;
        for (int i = 0, count = points.count(); i < count; i++) {
            float squeeze = (springs.overlap[i] - springs.restOverlap[i]) * springs.perSize[i];
            float overlap = (springs.overlap[i] + points.dent[i]) * springs.perSize[i];
            int touches = sign(0 - overlap);
            int inImpact = points.phase[i];
            int hardens = sign(loadSqueeze - squeeze) | sign(loadOverlap - overlap);
            int softens = sign(points.baseStiffness[i] - springs.modulus[i]) & sign(squeeze - soft);
            int watched = -points.phase[i] | sign(0 - points.dent[i]);
            due[found] = i;
            found += (~(touches ^ inImpact) | (touches & (hardens | softens | watched))) >>> 31;
        }
        return found;
    }

    private static int sign(float value) {
        return Float.floatToRawIntBits(value);
    }

    /**
     * Hardens a spring at once if it is squeezed past its barrier, so that the force grows exponentially with the overlap. Returns whether it
     * is at the end of its strength, and has yielded instead.
     */
    private boolean holdBarrier(ContactPoints points, int i) {
        float squeeze = points.springs.squeeze(i);
        float barrier = barrier(points, i, points.overlap(i));
        float modulus = points.springs.modulus[i];
        // A light body's impact has only the energy that it came with.
        float strength = points.isInImpact(i) && !isHeavy(points, i) ? Float.POSITIVE_INFINITY : strength(points, i);
        if (squeeze <= barrier && modulus * squeeze <= strength) {
            return false;
        }
        // With a share s of the growth that the spring alone would give, s / 2 of the work is stored and the rest is
        // lost.
        float share = isHeavy(points, i) ? Tuning.HEAVY_SQUEEZE : 1;
        float wanted = modulus * (squeeze - (1 - share) * max(0, squeeze - barrier));
        float force = min(wanted, strength);
        float hardened = max(modulus, force / (share * barrier));
        shorten(points, i, force / (hardened * squeeze));
        points.setModulus(i, hardened);
        return wanted > strength;
    }

    private void followImpact(ContactPoints points, int i, float elapsed) {
        if (points.phase[i] == Phase.NEW) {
            points.phase[i] = Phase.IMPACT;
        } else if (points.timeLeft[i] > elapsed) {
            points.timeLeft[i] -= elapsed;
        } else {
            beginLasting(points, i);
        }
    }

    private void followLoad(ContactPoints points, int i, float elapsed) {
        beginLasting(points, i);
        float modulus = points.springs.modulus[i];
        float squeeze = points.springs.squeeze(i);
        float phase = elapsed * Tuning.RELAXATION * points.springs.relaxation[i];
        float excess = squeeze
                / max(
                        loadSqueeze * (1 - lastingShare(points, i)) / points.perSize(i),
                        deepSqueeze(points, i, points.overlap(i)));
        // It keeps clear of its barrier, so that there is room to push its dent out. Light bodies that are jammed would
        // burst apart in the end.
        if (isHeavy(points, i)
                || modulus * squeeze * points.perSize(i)
                        < points.borneMass[i] * baseSquared(points.perSize(i)) * loadSqueeze) {
            excess = max(excess, 2 * squeeze / barrier(points, i, points.overlap(i)));
        }
        if (excess > 1) {
            stiffen(points, i, modulus * (1 + (excess - 1) * min(1, phase / Tuning.HARDENING)));
        } else if (max(excess, squeeze / barrier(points, i, points.overlap(i))) < Tuning.SOFTEN_BELOW
                && modulus > points.baseStiffness[i]) {
            // It keeps its squeeze, and so gives up force and energy.
            float time = isHeavy(points, i) ? Tuning.HEAVY_SOFTENING : Tuning.RELAXATION;

            float needed = max(points.baseStiffness[i], modulus * excess / Tuning.SOFTEN_BELOW);
            float softened = modulus / (1 + min(1, phase / time) * min(modulus / needed - 1, Tuning.FASTEST_SOFTENING));
            points.setModulus(i, softened < 1.01f * points.baseStiffness[i] ? points.baseStiffness[i] : softened);
        }
        recover(points, i);
    }

    /**
     * Hands some of the dent to the rest overlap, from which relaxation pushes it out. It hands over no more than the spring could take
     * within a frame if the bodies did not give way.
     */
    private void recover(ContactPoints points, int i) {
        Springs springs = points.springs;
        float pending = max(0, springs.restOverlap[i] - (1 - keptShare) * max(0, springs.overlap[i]));
        float room = max(
                0,
                Tuning.EASING * min(barrier(points, i, points.overlap(i)), strength(points, i) / springs.modulus[i])
                        - springs.squeeze(i));
        float most = room / min(1, springs.relaxation[i] * (float) Tuning.FRAME);
        float spare = points.dent[i] - lastingShare(points, i) * loadOverlap / points.perSize(i);
        release(points, i, min(max(0, spare), most - pending));
    }

    /** The share of the load overlap that stays a dent. Pushing all of it out would set a heavy load rocking, and dent its other contacts. */
    private static float lastingShare(ContactPoints points, int i) {
        return points.springs.modulus[i] > Tuning.HARD * points.baseStiffness[i] ? 0.5f : 0;
    }

    private void beginImpact(ContactPoints points, int i, float wanted, float substepRate) {
        float phase = preset.impactPhase(points.damping[i]);
        float frequency = min(wanted, phase * substepRate);
        stiffen(points, i, max(points.springs.modulus[i], points.mass[i] * frequency * frequency));
        points.phase[i] = Phase.NEW;
        points.impactRate[i] = wanted / phase;
        points.timeLeft[i] = Tuning.IMPACT_DURATION / frequency;
        // Relaxation must take nothing from a bounce, but a dull impact has none to lose.
        points.springs.relaxation[i] =
                share(points.damping[i], Tuning.DULL_DAMPING / 2, Tuning.DULL_DAMPING) * relaxation(points.perSize(i));
    }

    private void beginLasting(ContactPoints points, int i) {
        points.phase[i] = Phase.LASTING;
        points.impactRate[i] = 0;
        points.springs.relaxation[i] = relaxation(points.perSize(i));
    }

    /** Changes a stiffness, and keeps the force. */
    private static void stiffen(ContactPoints points, int i, float modulus) {
        float old = points.springs.modulus[i];
        if (old > 0 && old < modulus) {
            shorten(points, i, old / modulus);
        }
        points.setModulus(i, modulus);
    }

    /** Leaves a spring a share of its squeeze and of its rest overlap. What it gives up becomes dent. */
    private static void shorten(ContactPoints points, int i, float share) {
        float given = (1 - share) * ForceLaw.positive(points.springs.overlap[i]);
        points.dent[i] += given;
        points.springs.overlap[i] -= given;
        points.springs.restOverlap[i] *= share;
    }

    /** Turns so much of the dent into rest overlap, or the other way round. The force stays the same. */
    private static void release(ContactPoints points, int i, float depth) {
        points.dent[i] -= depth;
        points.springs.overlap[i] += depth;
        points.springs.restOverlap[i] = max(0, points.springs.restOverlap[i] + depth);
    }

    /** The most squeeze that a point may have at an overlap. A heavy body's dashpot is too weak for it, so it is caught early. */
    private float barrier(ContactPoints points, int i, float overlap) {
        float unit = overlapScale * Tuning.LOAD_OVERLAP / points.perSize(i);
        float falling = isHeavy(points, i)
                ? Tuning.HEAVY_SLOPE * (Tuning.HEAVY_BARRIER * unit - overlap)
                : Tuning.BARRIER * unit - overlap;
        return max(max(Tuning.LEAST_BARRIER * unit, deepSqueeze(points, i, overlap)), falling);
    }

    /** A thin body can be in another by many times its size. Its spring may be as much longer, or it would take minutes to come out. */
    private static float deepSqueeze(ContactPoints points, int i, float overlap) {
        return Tuning.DEEP_SQUEEZE * (overlap - 1 / points.perSize(i));
    }

    private static boolean isHeavy(ContactPoints points, int i) {
        return points.borneMass[i] > Tuning.HEAVY * points.mass[i];
    }

    /** The most that a contact bears at its overlap. */
    private float strength(ContactPoints points, int i) {
        float perSize = points.perSize(i);
        float base = baseSquared(perSize) * (softness * softness);
        float own = points.springs.hasExtras && points.springs.adhesion[i] > 0
                ? points.baseStiffness[i]
                : points.mass[i] * base;
        float stiffness = max(Tuning.OWN_STRENGTH * own, Tuning.BORNE_STRENGTH * points.borneMass[i] * base);
        return stiffness
                * (loadSqueeze / perSize)
                * min(Tuning.STRENGTH_GAIN, max(1, points.overlap(i) * perSize / loadOverlap));
    }

    /** One over the relaxation time. */
    private float relaxation(float perSize) {
        return (float) Math.sqrt(baseSquared(perSize)) * (1 / Tuning.RELAXATION);
    }

    private float baseSquared(float perSize) {
        return min(
                max(gravityDemand * perSize, Tuning.LOWEST_FREQUENCY * Tuning.LOWEST_FREQUENCY),
                Tuning.HIGHEST_FREQUENCY * Tuning.HIGHEST_FREQUENCY);
    }

    /** How far a value is on its way between two others, from 0 to 1. */
    static float share(float value, float from, float to) {
        return max(0, min(1, (value - from) * (1 / (to - from))));
    }

    /** {@link Math#max} is slower, for the sake of NaN and -0. */
    private static float max(float one, float other) {
        return one > other ? one : other;
    }

    private static float min(float one, float other) {
        return one < other ? one : other;
    }
}
