package dev.scree.internal.contact;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.solve.ForceLaw;
import dev.scree.internal.solve.Springs;

/**
 * How stiff each spring is. That follows from the contact's own bodies and its own history, and never from the substep.
 *
 * <p>A spring is born as stiff as its closing speed asks for. Once the impact is over, the contact is lasting: it hardens while
 * its load squeezes it beyond the load overlap, and softens when that load is gone. A spring that hardens keeps its force,
 * and what it no longer needs of its overlap becomes rest overlap. So no change of stiffness adds energy.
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
        return Tuning.RELAXATION / Math.sqrt(baseSquared((float) (1 / size)));
    }

    /** How deep an impact may go, in sizes. */
    public float impactDepth(float restitution) {
        return overlapScale * preset.impactDepth(restitution);
    }

    /** Gives a point the stiffness that its materials state. */
    void state(ContactPoints points, int i, float stiffness) {
        stiffen(points, i, stiffness);
        points.phase[i] = Phase.STATED;
        points.baseStiffness[i] = stiffness;
        points.impactRate[i] = 0;
        points.springs.maxSqueeze[i] = Springs.NO_LIMIT;
        points.springs.easingLimit[i] = Springs.NO_LIMIT;
        points.springs.relaxation[i] = (float) Math.sqrt(baseSquared(points.perSize(i))) / Tuning.RELAXATION;
    }

    /**
     * Sizes a spring for an impact at this speed: anew if it is not loaded, and otherwise only if the impact is a hard one.
     *
     * @return whether the speed has made it stiffer than its base
     */
    boolean meet(ContactPoints points, int i, boolean loaded, float speed, float restitution) {
        float mass = points.mass[i];
        float wanted =
                min(softness * speed * points.perSize(i) / impactDepth(restitution), Tuning.HIGHEST_IMPACT_FREQUENCY);
        if (loaded && !points.isStated(i)) {
            if (wanted * wanted * mass > Tuning.NEW_IMPACT * Tuning.NEW_IMPACT * points.springs.modulus[i]) {
                beginImpact(points, i, wanted, 1 / preset.impactPhase(points.damping[i], restitution));
            }
            return false;
        }
        float perPhase = 1 / preset.impactPhase(points.damping[i], restitution);
        float squared = softness * softness * baseSquared(points.perSize(i));
        if (points.springs.hasExtras) {
            float bridge =
                    points.springs.adhesion[i] * points.springs.share[i] * points.perSize(i) / (loadSqueeze * mass);
            squared = max(squared, min(bridge, Tuning.HIGHEST_LOAD_FREQUENCY * Tuning.HIGHEST_LOAD_FREQUENCY));
        }
        points.baseStiffness[i] = mass * squared;
        float base = (float) Math.sqrt(squared);
        points.springs.modulus[i] = 0;
        beginImpact(points, i, max(wanted, base), perPhase);
        points.springs.modulus[i] = wanted > base ? points.springs.modulus[i] : points.baseStiffness[i];
        return wanted > base;
    }

    /** Makes a point bear these forces, or so much more if it is {@code loaded} already, as if it had long been at rest. */
    public void addLoad(
            ContactPoints points, int i, float normalForce, float frictionForce, float rollingTorque, boolean loaded) {
        boolean stated = points.isStated(i);

        float force = (loaded ? points.force(i) : 0) + normalForce;
        float width = points.width(i);
        if (points.overlap(i) <= 0) {
            points.springs.overlap[i] = force / (keptShare * points.springs.stiffness[i]) + Float.MIN_NORMAL;
        }
        if (!stated) {
            beginLasting(points, i);
            // A spring that was soft beyond all measure was only easing out of an overlap.
            points.springs.modulus[i] =
                    max(force / (width * keptShare * points.overlap(i)), points.baseStiffness[i] / 16);
            if (points.overlap(i) * points.perSize(i) < Tuning.SOFTEN_BELOW * loadOverlap) {
                points.springs.modulus[i] = min(points.springs.modulus[i], strongest(points, i));
                points.baseStiffness[i] = points.springs.modulus[i];
            }
        }
        points.springs.stiffness[i] = points.springs.modulus[i] * width;
        points.springs.restOverlap[i] = max(0, points.overlap(i) - force / points.springs.stiffness[i]);
        points.springs.shear[i] = ForceLaw.limitFriction(
                points.springs.shear[i] + frictionForce, points.springs.friction[i], points.force(i));
        points.springs.shearRelaxed[i] = points.springs.shear[i];
        if (points.springs.hasExtras) {
            points.springs.rollingTorque[i] += rollingTorque;
        }
    }

    /**
     * Lets so much time act on a list's springs. Returns whether one is at the end of its strength. Between two bodies that stand still,
     * such as sleepers, no time passes.
     */
    public boolean adapt(ContactPoints points, float elapsed, boolean anyAsleep) {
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
            if (points.isInImpact(i)) {
                followImpact(points, i, elapsed);
            } else if (points.overlap(i) <= 0) {
                points.springs.modulus[i] = points.baseStiffness[i];
                beginImpact(
                        points,
                        i,
                        (float) Math.sqrt(points.baseStiffness[i] / points.mass[i]),
                        1 / preset.impactPhase(points.damping[i], 0));
                points.springs.modulus[i] = points.baseStiffness[i];
            } else {
                overloaded |= followLoad(points, i, elapsed);
            }
        }
        return overloaded;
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
        float deep = Tuning.HEAVY_BARRIER * overlapScale * Tuning.LOAD_OVERLAP;
        int found = 0;
        for (int i = 0, count = points.count(); i < count; i++) {
            float squeeze = springs.overlap[i] - springs.restOverlap[i];
            float relative = squeeze * springs.perSize[i];
            int touches = sign(0 - springs.overlap[i]);
            int inImpact = points.phase[i];
            int hardens = sign(loadSqueeze - relative)
                    | sign(deep - relative / Tuning.HEAVY_SLOPE - springs.overlap[i] * springs.perSize[i]);
            int softens = sign(points.baseStiffness[i] - springs.modulus[i]) & sign(relative - soft);
            int yields = sign(springs.maxSqueeze[i] - Tuning.STRENGTH * squeeze);
            int watched = -points.phase[i];
            due[found] = i;
            found += (~(touches ^ inImpact) | (touches & (hardens | softens | yields | watched))) >>> 31;
        }
        return found;
    }

    private static int sign(float value) {
        return Float.floatToRawIntBits(value);
    }

    /** Takes a jump of the overlap as rest overlap. Unless the point was struck, that is eased out from now on. */
    void absorb(ContactPoints points, int i, float jump) {
        points.springs.restOverlap[i] += jump;
        if (!points.isStated(i)
                && points.springs.modulus[i] == points.baseStiffness[i]
                && jump * points.perSize(i) > loadOverlap) {
            beginLasting(points, i);
        }
    }

    /** Whether a point with a heavy body behind it would run into its barrier by closing so much more, and could still harden. */
    boolean wouldCrush(ContactPoints points, int i, float closing) {
        return isHeavy(points, i)
                && points.overlap(i) - points.springs.restOverlap[i] + closing
                        > barrier(points, i, points.overlap(i) + closing)
                && points.springs.modulus[i] < 0.99f * strongest(points, i);
    }

    /**
     * Hardens a spring at once if it is squeezed past its barrier, and returns whether it was. The force then grows exponentially with
     * the overlap. If it grows by a share s of what the spring alone would give, s / 2 of the work is stored and the rest is lost.
     */
    public boolean holdBarrier(ContactPoints points, int i) {
        float excess = points.springs.squeeze(i) / barrier(points, i, points.overlap(i));
        float old = points.springs.modulus[i];
        if (!(excess > 1) || points.isStated(i) || old >= strongest(points, i)) {
            return false;
        }
        float dull = isHeavy(points, i) ? Tuning.HEAVY_GROWTH : 1;
        float growth = dull + max(0, 1 - points.damping[i]) * (2 - dull);
        float gain = growth < 1 ? 1 + growth * (excess - 1) : excess * (1 + (growth - 1) * (excess - 1));
        float wanted = min(old * gain, strongest(points, i));
        float squeeze = points.springs.squeeze(i) * max(1 / excess, growth < 1 ? 0 : old / wanted);
        stiffen(points, i, wanted);
        points.springs.restOverlap[i] = points.overlap(i) - squeeze;
        points.impactRate[i] *= (float) Math.sqrt(wanted / old);
        limitEasing(points, i);
        points.springs.maxSqueeze[i] =
                !points.isInImpact(i) || isHeavy(points, i) ? yieldForce(points, i) / wanted : Springs.NO_LIMIT;
        return true;
    }

    private void followImpact(ContactPoints points, int i, float elapsed) {
        holdBarrier(points, i);
        if (points.phase[i] == Phase.NEW) {
            points.phase[i] = Phase.IMPACT;
        } else if (points.timeLeft[i] > elapsed) {
            points.timeLeft[i] -= elapsed;
        } else {
            beginLasting(points, i);
        }
    }

    private boolean followLoad(ContactPoints points, int i, float elapsed) {
        points.phase[i] = Phase.LASTING;
        holdBarrier(points, i);
        float perSize = points.perSize(i);
        float stiffness = points.springs.modulus[i];
        float squeeze = points.springs.squeeze(i);
        float frequency = (float) Math.sqrt(isHeavy(points, i) ? heavySquared(perSize) : baseSquared(perSize));
        // Past the yield stiffness the squeeze shrinks as the force grows, so that the energy stays the same.
        float overload = max(1, stiffness * squeeze / kneeForce(points, i));
        float used = squeeze / barrier(points, i, points.overlap(i));
        // A heavy contact keeps clear of its barrier, so that its overlap can be pushed out.
        float excess = max(squeeze * perSize * overload / loadSqueeze, isHeavy(points, i) ? 2 * used : 0);
        if (excess > 1) {
            float hardened = stiffness * (1 + (excess - 1) * min(1, elapsed * frequency / Tuning.HARDENING));
            stiffen(points, i, max(stiffness, min(hardened, strongest(points, i))));
        } else if (max(excess, used) < Tuning.SOFTEN_BELOW) {
            // It keeps its squeeze, and so gives up force and energy. Its compliance moves towards that which it needs.

            float needed = max(points.baseStiffness[i], stiffness * excess / Tuning.SOFTEN_BELOW);
            float share = min(1, elapsed * frequency / Tuning.SOFTENING);
            float softened = stiffness / (1 + share * min(stiffness / needed - 1, Tuning.FASTEST_SOFTENING));
            points.setModulus(i, softened < 1.01f * points.baseStiffness[i] ? points.baseStiffness[i] : softened);
        }
        points.springs.relaxation[i] = frequency / (Tuning.RELAXATION * overload);
        limitEasing(points, i);
        points.springs.maxSqueeze[i] = points.springs.modulus[i] > points.baseStiffness[i]
                ? yieldForce(points, i) / points.springs.modulus[i]
                : Springs.NO_LIMIT;
        return overload > 0.9f * Tuning.STRENGTH || (excess > 1 && stiffness >= strongest(points, i));
    }

    private void beginImpact(ContactPoints points, int i, float frequency, float perPhase) {
        stiffen(points, i, points.mass[i] * frequency * frequency);
        points.phase[i] = Phase.NEW;
        points.impactRate[i] = frequency * perPhase;
        points.timeLeft[i] = Tuning.IMPACT_DURATION / frequency;
        // Relaxation must take nothing from a bounce, but a dull impact has none to lose.
        points.springs.relaxation[i] = share(points.damping[i], Tuning.DULL_DAMPING / 2, Tuning.DULL_DAMPING)
                * (float) Math.sqrt(baseSquared(points.perSize(i)))
                / Tuning.RELAXATION;
        points.springs.easingLimit[i] = Springs.NO_LIMIT;
        points.springs.maxSqueeze[i] = Springs.NO_LIMIT;
    }

    private void limitEasing(ContactPoints points, int i) {
        float barrier = barrier(points, i, points.overlap(i));
        boolean near = barrier * points.perSize(i) < loadOverlap;
        points.springs.easingLimit[i] = near ? barrier : Springs.NO_LIMIT;
        if (points.phase[i] == Phase.LASTING || points.phase[i] == Phase.AT_BARRIER) {
            points.phase[i] = near ? Phase.AT_BARRIER : Phase.LASTING;
        }
    }

    private void beginLasting(ContactPoints points, int i) {
        points.phase[i] = Phase.LASTING;
        limitEasing(points, i);
        points.impactRate[i] = 0;
        points.springs.relaxation[i] = (float) Math.sqrt(baseSquared(points.perSize(i))) / Tuning.RELAXATION;
    }

    /** Changes a stiffness, and keeps the force. A spring that had none keeps its rest overlap. */
    private static void stiffen(ContactPoints points, int i, float modulus) {
        float old = points.springs.modulus[i];
        if (old > 0 && points.overlap(i) > 0) {
            points.springs.restOverlap[i] = max(0, points.overlap(i) - points.springs.squeeze(i) * (old / modulus));
        }
        points.setModulus(i, modulus);
    }

    /** The most squeeze that a point may have at an overlap. */
    private float barrier(ContactPoints points, int i, float overlap) {
        float unit = overlapScale * Tuning.LOAD_OVERLAP / points.perSize(i);
        return isHeavy(points, i)
                ? max(Tuning.HEAVY_SQUEEZE * unit, Tuning.HEAVY_SLOPE * (Tuning.HEAVY_BARRIER * unit - overlap))
                : max(Tuning.LEAST_SQUEEZE * unit, 2 * Tuning.BARRIER * unit - overlap);
    }

    private static boolean isHeavy(ContactPoints points, int i) {
        return points.borneMass[i] > Tuning.HEAVY * points.mass[i];
    }

    private float kneeForce(ContactPoints points, int i) {
        return yieldStiffness(points, i) * (loadSqueeze / points.perSize(i));
    }

    /** The most that a lasting contact bears at its overlap. */
    private float yieldForce(ContactPoints points, int i) {
        return kneeForce(points, i) * min(Tuning.STRENGTH, max(1, points.overlap(i) * points.perSize(i) / loadOverlap));
    }

    private float strongest(ContactPoints points, int i) {
        return yieldStiffness(points, i) * (Tuning.STRENGTH * Tuning.STRENGTH);
    }

    private float yieldStiffness(ContactPoints points, int i) {
        float base = baseSquared(points.perSize(i)) * (softness * softness);
        float own = Tuning.YIELD_STIFFNESS
                * (points.springs.hasExtras && points.springs.adhesion[i] > 0
                        ? points.baseStiffness[i]
                        : points.mass[i] * base);
        float highest = Tuning.HIGHEST_LOAD_FREQUENCY / Tuning.STRENGTH;
        return min(max(own, Tuning.BORNE_STIFFNESS * points.borneMass[i] * base), points.mass[i] * highest * highest);
    }

    /** A heavy body must be pushed out no faster than gravity can hold it down, however large it is. */
    private float heavySquared(float perSize) {
        float base = baseSquared(perSize);
        return min(base, max(Tuning.SLOWEST_HEAVY * base, 2 * gravityDemand * perSize));
    }

    private float baseSquared(float perSize) {
        return min(
                max(gravityDemand * perSize, Tuning.LOWEST_FREQUENCY * Tuning.LOWEST_FREQUENCY),
                Tuning.HIGHEST_BASE_FREQUENCY * Tuning.HIGHEST_BASE_FREQUENCY);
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
