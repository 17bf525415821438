package dev.scree.internal.contact;

import dev.scree.internal.MaterialPairs;
import dev.scree.internal.MaterialProperty;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Surface;

/** What two surfaces make of the contact between them. */
public final class MaterialMixing {
    private static final Surface PLAIN = new Surface();

    private MaterialMixing() {}

    /** The restitution that two fixtures' materials state for each other, or else the larger of their own. */
    public static float restitution(Fixtures fixtures, int a, int b) {
        return stated(fixtures, a, b, MaterialPairs.RESTITUTION, fixtures.restitution(a, b));
    }

    /** The friction that they state for each other, or else the geometric mean of their own. */
    public static float friction(Fixtures fixtures, int a, int b) {
        return stated(fixtures, a, b, MaterialPairs.FRICTION, fixtures.rootFriction[a] * fixtures.rootFriction[b]);
    }

    /** How fast their surfaces slip A against B along the tangent. */
    public static float surfaceSpeed(Fixtures fixtures, int a, int b) {
        return (float) -(fixtures.get(a).surface.speed + fixtures.get(b).surface.speed);
    }

    private static float stated(Fixtures fixtures, int a, int b, int quantity, float usual) {
        if (!fixtures.special[a] && !fixtures.special[b]) {
            return usual;
        }
        return MaterialPairs.between(
                fixtures.get(a).surface.material, fixtures.get(b).surface.material, quantity, usual);
    }

    /** {@code special} says whether either fixture may have more than friction and restitution. The point has a {@code share} of the pair. */
    static void write(Pairs pairs, int pair, int point, boolean special, float share) {
        ContactPoints points = pairs.pointsOf(pair);
        Fixtures fixtures = pairs.fixtures;
        int a = pairs.fixtureA(pair);
        int b = pairs.fixtureB(pair);
        points.springs.friction[point] = friction(fixtures, a, b);
        points.damping[point] =
                stated(fixtures, a, b, MaterialPairs.DAMPING, Math.min(fixtures.damping[a], fixtures.damping[b]));
        points.springs.perSize[point] = 1 / fixtures.size[a];
        if (!points.springs.hasExtras) {
            return;
        }
        Surface one = special ? fixtures.get(a).surface : PLAIN;
        Surface other = special ? fixtures.get(b).surface : PLAIN;
        points.springs.belt[point] = special ? surfaceSpeed(fixtures, a, b) : 0;
        points.springs.adhesion[point] = (float)
                        Math.sqrt(one.get(MaterialProperty.COHESION) * other.get(MaterialProperty.COHESION))
                * fixtures.size[a]
                * share;
        points.springs.rolling[point] = (float) Math.max(
                        one.get(MaterialProperty.ROLLING_RESISTANCE), other.get(MaterialProperty.ROLLING_RESISTANCE))
                * fixtures.size[a]
                / 2;
        points.reports[point] = one.reports || other.reports ? 1 : 0;
    }

    /** The harmonic mean of what the two materials state, or what one does, or else 0. */
    static float statedStiffness(Pairs pairs, int pair) {
        double a = pairs.fixtures.get(pairs.fixtureA(pair)).surface.get(MaterialProperty.STIFFNESS);
        double b = pairs.fixtures.get(pairs.fixtureB(pair)).surface.get(MaterialProperty.STIFFNESS);
        return (float) (a > 0 && b > 0 ? 2 * a * b / (a + b) : a + b);
    }

    /** The mean of the area law's γ that the two materials state, or what one does, or else 0. */
    static float statedDamping(Pairs pairs, int pair) {
        double a = pairs.fixtures.get(pairs.fixtureA(pair)).surface.get(MaterialProperty.AREA_DAMPING);
        double b = pairs.fixtures.get(pairs.fixtureB(pair)).surface.get(MaterialProperty.AREA_DAMPING);
        return (float) (a > 0 && b > 0 ? (a + b) / 2 : a + b);
    }
}
