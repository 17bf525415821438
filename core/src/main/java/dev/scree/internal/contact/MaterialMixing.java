package dev.scree.internal.contact;

import dev.scree.internal.MaterialPairs;
import dev.scree.internal.MaterialProperty;
import dev.scree.internal.body.Fixtures;
import dev.scree.internal.body.Surface;

/** What two surfaces make of the contact between them. */
final class MaterialMixing {
    private static final Surface PLAIN = new Surface();

    private MaterialMixing() {}

    /** {@code special} says whether either fixture may have more than friction and restitution. */
    static void write(Pairs pairs, int pair, int point, boolean special) {
        ContactPoints points = pairs.pointsOf(pair);
        Fixtures fixtures = pairs.fixtures;
        int a = pairs.fixtureA(pair);
        int b = pairs.fixtureB(pair);
        points.springs.friction[point] = fixtures.rootFriction[a] * fixtures.rootFriction[b];
        points.damping[point] = Math.min(fixtures.damping[a], fixtures.damping[b]);
        points.springs.perSize[point] = 1 / fixtures.size[a];
        if (special) {
            double[] first = fixtures.get(a).surface.material;
            double[] second = fixtures.get(b).surface.material;
            points.springs.friction[point] =
                    MaterialPairs.between(first, second, MaterialPairs.FRICTION, points.springs.friction[point]);
            points.damping[point] = MaterialPairs.between(first, second, MaterialPairs.DAMPING, points.damping[point]);
        }
        if (!points.springs.hasExtras) {
            return;
        }
        Surface one = special ? fixtures.get(a).surface : PLAIN;
        Surface other = special ? fixtures.get(b).surface : PLAIN;
        points.springs.belt[point] = (float) -(one.speed + other.speed);
        points.springs.adhesion[point] = (float)
                        Math.sqrt(one.get(MaterialProperty.COHESION) * other.get(MaterialProperty.COHESION))
                * fixtures.size[a];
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
