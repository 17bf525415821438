package dev.scree.internal.law;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.ContactPoints;

/**
 * How stiff each spring is. That follows from the contact's own bodies and its own history, and never from the substep.
 *
 * <p>A spring is born as stiff as its closing speed asks for. Once the impact is over, the contact is lasting: it hardens while
 * its load squeezes it beyond the load overlap, and softens when that load is gone. A spring that hardens keeps its force,
 * and what it no longer needs of its overlap becomes rest overlap. So no change of stiffness adds energy.
 */
public final class Hardening {
    /** As the most squeeze: the spring does not yield. */
    private static final float UNLIMITED = 1e30f;

    /** Each thread's room for the springs that may change. It is always empty. */
    private static final ThreadLocal<IntArray> DUE = ThreadLocal.withInitial(IntArray::new);

    private final Bodies bodies;
    private final boolean accurate;
    private final float dashpotLimit;
    private final float overlapScale;
    private final float softness;
    private final float keptShare;

    /** In sizes: the overlap of a lasting contact at most, and the squeeze that it has then. */
    private final float loadOverlap;

    private final float loadSqueeze;

    /** The squared frequency that gravity asks of a spring, times its size. */
    private float gravityDemand;

    /** {@code dashpotLimit} is the largest c h / m that the integrator bears. */
    public Hardening(Bodies bodies, ContactLaw law, boolean accurate, double dashpotLimit) {
        this.bodies = bodies;
        this.accurate = accurate;
        this.dashpotLimit = (float) dashpotLimit;
        overlapScale = law.overlapScale();
        softness = (float) law.softness();
        keptShare = accurate ? 1 : Tuning.KEPT_SHARE;
        loadOverlap = overlapScale * (accurate ? Tuning.ACCURATE_LOAD_OVERLAP : Tuning.LOAD_OVERLAP);
        loadSqueeze = keptShare * loadOverlap;
    }

    /** Takes over the world's gravity. */
    public void update() {
        gravityDemand = (float) Math.sqrt(bodies.gravityX * bodies.gravityX + bodies.gravityY * bodies.gravityY)
                * (Tuning.BORN_LOAD / loadSqueeze);
    }

    /** The time in which a lasting contact of a body of this size relaxes. */
    public double relaxationTime(double size) {
        return Tuning.RELAXATION / Math.sqrt(baseSquared((float) (1 / size)));
    }

    /** How deep an impact may go, in sizes. */
    public float impactDepth(float restitution) {
        float bouncy = accurate ? 1 : share(restitution, Tuning.DULL, Tuning.BOUNCY);
        return overlapScale * (Tuning.DULL_IMPACT + bouncy * (Tuning.BOUNCY_IMPACT - Tuning.DULL_IMPACT));
    }

    /** Gives a point the stiffness that its materials state. */
    void state(ContactPoints points, int i, float stiffness) {
        stiffen(points, i, stiffness);
        points.baseStiffness[i] = ContactPoints.STATED;
        points.impactRate[i] = 0;
        points.impactTime[i] = 0;
        points.maxSqueeze[i] = UNLIMITED;
        points.easingLimit[i] = UNLIMITED;
        points.relaxation[i] = (float) Math.sqrt(baseSquared(points.perSize[i])) / Tuning.RELAXATION;
    }

    /**
     * Sizes a spring for an impact at this speed: anew if it is not loaded, and otherwise only if the impact is a hard one.
     *
     * @return whether the speed has made it stiffer than its base
     */
    boolean meet(ContactPoints points, int i, boolean loaded, float speed, float restitution) {
        float mass = points.mass[i];
        float wanted =
                min(softness * speed * points.perSize[i] / impactDepth(restitution), Tuning.HIGHEST_IMPACT_FREQUENCY);
        if (loaded && points.baseStiffness[i] > 0) {
            if (wanted * wanted * mass > Tuning.NEW_IMPACT * Tuning.NEW_IMPACT * points.moduli()[i]) {
                beginImpact(points, i, wanted, 1 / phase(points.damping[i], restitution));
            }
            return false;
        }
        float perPhase = 1 / phase(points.damping[i], restitution);
        float squared = softness * softness * baseSquared(points.perSize[i]);
        if (points.hasExtras) {
            float bridge = points.adhesion[i] * points.share[i] * points.perSize[i] / (loadSqueeze * mass);
            squared = max(squared, min(bridge, Tuning.HIGHEST_LOAD_FREQUENCY * Tuning.HIGHEST_LOAD_FREQUENCY));
        }
        points.baseStiffness[i] = mass * squared;
        float base = (float) Math.sqrt(squared);
        points.moduli()[i] = 0;
        beginImpact(points, i, max(wanted, base), perPhase);
        points.moduli()[i] = wanted > base ? points.moduli()[i] : points.baseStiffness[i];
        return wanted > base;
    }

    /** Makes a point bear these forces, or so much more if it is {@code loaded} already, as if it had long been at rest. */
    public void addLoad(
            ContactPoints points, int i, float normalForce, float frictionForce, float rollingTorque, boolean loaded) {
        boolean stated = points.baseStiffness[i] == ContactPoints.STATED;

        float force = (loaded ? points.springForce(i) : 0) + normalForce;
        float width = points.hasWidth ? points.width[i] : 1;
        if (points.overlap[i] <= 0) {
            points.overlap[i] = force / (keptShare * points.stiffness[i]) + Float.MIN_NORMAL;
        }
        if (!stated) {
            beginLasting(points, i);
            // A spring that was soft beyond all measure was only easing out of an overlap.
            points.moduli()[i] = max(force / (width * keptShare * points.overlap[i]), points.baseStiffness[i] / 16);
            if (points.overlap[i] * points.perSize[i] < Tuning.SOFTEN_BELOW * loadOverlap) {
                points.moduli()[i] = min(points.moduli()[i], strongest(points, i));
                points.baseStiffness[i] = points.moduli()[i];
            }
        }
        points.stiffness[i] = points.moduli()[i] * width;
        points.restOverlap[i] = max(0, points.overlap[i] - force / points.stiffness[i]);
        points.shear[i] =
                ContactForces.clamp(points.shear[i] + frictionForce, points.friction[i] * points.springForce(i));
        points.shearRelaxed[i] = points.shear[i];
        if (points.hasExtras) {
            points.rollingTorque[i] += rollingTorque;
        }
    }

    /**
     * Lets so much time act on a list's springs. Returns whether one is at the end of its strength. Between two bodies that stand still,
     * such as sleepers, no time passes.
     */
    public boolean adapt(ContactPoints points, float elapsed, boolean anyAsleep) {
        for (int i = 0; anyAsleep && i < points.count; i++) {
            points.relaxation[i] = isFrozen(points, i) ? 0 : points.relaxation[i];
        }
        int[] due = DUE.get().ensureCapacity(points.count);
        boolean overloaded = false;
        for (int n = 0, count = selectChanging(points, due); n < count; n++) {
            int i = due[n];
            if (points.baseStiffness[i] == ContactPoints.STATED || (anyAsleep && isFrozen(points, i))) {
                continue;
            }
            if (points.impactTime[i] != 0) {
                followImpact(points, i, elapsed);
            } else if (points.overlap[i] <= 0) {
                points.moduli()[i] = points.baseStiffness[i];
                beginImpact(
                        points,
                        i,
                        (float) Math.sqrt(points.baseStiffness[i] / points.mass[i]),
                        1 / phase(points.damping[i], 0));
                points.moduli()[i] = points.baseStiffness[i];
            } else {
                overloaded |= followLoad(points, i, elapsed);
            }
        }
        return overloaded;
    }

    private boolean isFrozen(ContactPoints points, int i) {
        return bodies.awakeInverseMass[points.bodyA[i]] == 0 && !bodies.isMobile(points.bodyB[i] / 3);
    }

    /**
     * Lists the springs that may change, and returns their number. Most do not. The tests are sign bits, because as branches they
     * would be coin tosses.
     */
    private int selectChanging(ContactPoints points, int[] due) {
        float[] moduli = points.moduli();
        float soft = Tuning.SOFTEN_BELOW * loadSqueeze;
        float deep = Tuning.HEAVY_BARRIER * overlapScale * Tuning.LOAD_OVERLAP;
        int found = 0;
        for (int i = 0, count = points.count; i < count; i++) {
            float squeeze = points.overlap[i] - points.restOverlap[i];
            float relative = squeeze * points.perSize[i];
            int touches = sign(0 - points.overlap[i]);
            int inImpact = sign(0 - Math.abs(points.impactTime[i]));
            int hardens = sign(loadSqueeze - relative)
                    | sign(deep - relative / Tuning.HEAVY_SLOPE - points.overlap[i] * points.perSize[i]);
            int softens = sign(points.baseStiffness[i] - moduli[i]) & sign(relative - soft);
            int yields =
                    sign(points.maxSqueeze[i] - Tuning.STRENGTH * squeeze) | sign(points.easingLimit[i] - UNLIMITED);
            int thaws = sign(points.relaxation[i]) - 1;
            due[found] = i;
            found += (~(touches ^ inImpact) | (touches & (hardens | softens | yields | thaws))) >>> 31;
        }
        return found;
    }

    private static int sign(float value) {
        return Float.floatToRawIntBits(value);
    }

    /** Takes a jump of the overlap as rest overlap. Unless the point was struck, that is eased out from now on. */
    void absorb(ContactPoints points, int i, float jump) {
        points.restOverlap[i] += jump;
        if (points.moduli()[i] == points.baseStiffness[i] && jump * points.perSize[i] > loadOverlap) {
            beginLasting(points, i);
        }
    }

    /** Whether a point with a heavy body behind it would run into its barrier by closing so much more, and could still harden. */
    boolean wouldCrush(ContactPoints points, int i, float closing) {
        return isHeavy(points, i)
                && points.overlap[i] - points.restOverlap[i] + closing > barrier(points, i, points.overlap[i] + closing)
                && points.moduli()[i] < 0.99f * strongest(points, i);
    }

    /**
     * Hardens a spring at once if it is squeezed past its barrier, and returns whether it was. The force then grows exponentially with
     * the overlap. If it grows by a share s of what the spring alone would give, s / 2 of the work is stored and the rest is lost.
     */
    public boolean holdBarrier(ContactPoints points, int i) {
        float excess = points.squeeze(i) / barrier(points, i, points.overlap[i]);
        float old = points.moduli()[i];
        if (!(excess > 1) || points.baseStiffness[i] == ContactPoints.STATED || old >= strongest(points, i)) {
            return false;
        }
        float dull = isHeavy(points, i) ? Tuning.HEAVY_GROWTH : 1;
        float growth = dull + max(0, 1 - points.damping[i]) * (2 - dull);
        float gain = growth < 1 ? 1 + growth * (excess - 1) : excess * (1 + (growth - 1) * (excess - 1));
        float wanted = min(old * gain, strongest(points, i));
        float squeeze = points.squeeze(i) * max(1 / excess, growth < 1 ? 0 : old / wanted);
        stiffen(points, i, wanted);
        points.restOverlap[i] = points.overlap[i] - squeeze;
        points.impactRate[i] *= (float) Math.sqrt(wanted / old);
        limitEasing(points, i);
        points.maxSqueeze[i] =
                points.impactTime[i] == 0 || isHeavy(points, i) ? yieldForce(points, i) / wanted : UNLIMITED;
        return true;
    }

    private void followImpact(ContactPoints points, int i, float elapsed) {
        float time = points.impactTime[i];
        holdBarrier(points, i);
        if (time < 0 && time + elapsed >= 0) {
            beginLasting(points, i);
        } else {
            points.impactTime[i] = time > 0 ? -time : time + elapsed;
        }
    }

    private boolean followLoad(ContactPoints points, int i, float elapsed) {
        holdBarrier(points, i);
        float perSize = points.perSize[i];
        float stiffness = points.moduli()[i];
        float squeeze = points.squeeze(i);
        float frequency = (float) Math.sqrt(isHeavy(points, i) ? heavySquared(perSize) : baseSquared(perSize));
        // Past the yield stiffness the squeeze shrinks as the force grows, so that the energy stays the same.
        float overload = max(1, stiffness * squeeze / kneeForce(points, i));
        float used = squeeze / barrier(points, i, points.overlap[i]);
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
            points.moduli()[i] = softened < 1.01f * points.baseStiffness[i] ? points.baseStiffness[i] : softened;
            points.stiffness[i] = points.moduli()[i] * (points.hasWidth ? points.width[i] : 1);
        }
        points.relaxation[i] = frequency / (Tuning.RELAXATION * overload);
        limitEasing(points, i);
        points.maxSqueeze[i] =
                points.moduli()[i] > points.baseStiffness[i] ? yieldForce(points, i) / points.moduli()[i] : UNLIMITED;
        return overload > 0.9f * Tuning.STRENGTH || (excess > 1 && stiffness >= strongest(points, i));
    }

    private void beginImpact(ContactPoints points, int i, float frequency, float perPhase) {
        stiffen(points, i, points.mass[i] * frequency * frequency);
        points.impactRate[i] = frequency * perPhase;
        points.impactTime[i] = Tuning.IMPACT_DURATION / frequency;
        // Relaxation must take nothing from a bounce, but a dull impact has none to lose.
        points.relaxation[i] = share(points.damping[i], Tuning.DULL_DAMPING / 2, Tuning.DULL_DAMPING)
                * (float) Math.sqrt(baseSquared(points.perSize[i]))
                / Tuning.RELAXATION;
        points.easingLimit[i] = UNLIMITED;
        points.maxSqueeze[i] = UNLIMITED;
    }

    private void limitEasing(ContactPoints points, int i) {
        float barrier = barrier(points, i, points.overlap[i]);
        points.easingLimit[i] = barrier * points.perSize[i] < loadOverlap ? barrier : UNLIMITED;
    }

    private void beginLasting(ContactPoints points, int i) {
        limitEasing(points, i);
        points.impactRate[i] = 0;
        points.impactTime[i] = 0;
        points.relaxation[i] = (float) Math.sqrt(baseSquared(points.perSize[i])) / Tuning.RELAXATION;
    }

    /** Changes a stiffness, and keeps the force. A spring that had none keeps its rest overlap. */
    private static void stiffen(ContactPoints points, int i, float modulus) {
        float old = points.moduli()[i];
        if (old > 0 && points.overlap[i] > 0) {
            points.restOverlap[i] = max(0, points.overlap[i] - points.squeeze(i) * (old / modulus));
        }
        points.moduli()[i] = modulus;
        points.stiffness[i] = modulus * (points.hasWidth ? points.width[i] : 1);
    }

    /** The most squeeze that a point may have at an overlap. */
    private float barrier(ContactPoints points, int i, float overlap) {
        float unit = overlapScale * Tuning.LOAD_OVERLAP / points.perSize[i];
        return isHeavy(points, i)
                ? max(Tuning.HEAVY_SQUEEZE * unit, Tuning.HEAVY_SLOPE * (Tuning.HEAVY_BARRIER * unit - overlap))
                : max(Tuning.LEAST_SQUEEZE * unit, 2 * Tuning.BARRIER * unit - overlap);
    }

    private static boolean isHeavy(ContactPoints points, int i) {
        return points.borneMass[i] > Tuning.HEAVY * points.mass[i];
    }

    private float kneeForce(ContactPoints points, int i) {
        return yieldStiffness(points, i) * (loadSqueeze / points.perSize[i]);
    }

    /** The most that a lasting contact bears at its overlap. */
    private float yieldForce(ContactPoints points, int i) {
        return kneeForce(points, i) * min(Tuning.STRENGTH, max(1, points.overlap[i] * points.perSize[i] / loadOverlap));
    }

    private float strongest(ContactPoints points, int i) {
        return yieldStiffness(points, i) * (Tuning.STRENGTH * Tuning.STRENGTH);
    }

    private float yieldStiffness(ContactPoints points, int i) {
        float base = baseSquared(points.perSize[i]) * (softness * softness);
        float own = Tuning.YIELD_STIFFNESS
                * (points.hasExtras && points.adhesion[i] > 0 ? points.baseStiffness[i] : points.mass[i] * base);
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

    /** The phase that an impact needs. */
    private float phase(float damping, float restitution) {
        if (accurate) {
            return min(Tuning.ACCURATE_PHASE, dashpotLimit / (Tuning.ACCURATE_NEIGHBOURS * min(damping, 4)));
        }
        return Tuning.IMPACT_PHASE
                + share(restitution, Tuning.BOUNCY, 1) * (Tuning.ELASTIC_PHASE - Tuning.IMPACT_PHASE);
    }

    /** How far a value is on its way between two others, from 0 to 1. */
    private static float share(float value, float from, float to) {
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
