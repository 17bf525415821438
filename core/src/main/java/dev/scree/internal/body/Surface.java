package dev.scree.internal.body;

import dev.scree.internal.MaterialPairs;
import dev.scree.internal.MaterialProperty;
import java.util.Arrays;

/** How a fixture behaves in contact. Never changed once a fixture has it, for others may share it. */
public final class Surface {
    private static final double[] BLANK = new double[MaterialProperty.values().length];

    /** The values of the material, by {@link MaterialProperty#index}. */
    public double[] material = BLANK;

    /** How fast the surface runs clockwise round the shape. */
    public double speed;

    public int category;
    public int mask;
    public int group;
    public boolean oneWay;
    public boolean reports;

    /** Box2D's rule: a shared group decides, by its sign; otherwise each mask must hold the other's category. */
    public static boolean collide(int categoryA, int maskA, int groupA, int categoryB, int maskB, int groupB) {
        return (groupA == groupB && groupA != 0) ? groupA > 0 : ((maskA & categoryB) != 0 && (maskB & categoryA) != 0);
    }

    public double get(MaterialProperty property) {
        return material[property.index()];
    }

    public boolean collides(Surface other) {
        return collide(category, mask, group, other.category, other.mask, other.group);
    }

    boolean isLike(Surface other) {
        return Arrays.equals(material, other.material)
                && speed == other.speed
                && category == other.category
                && mask == other.mask
                && group == other.group
                && oneWay == other.oneWay
                && reports == other.reports;
    }

    /** Whether friction and restitution say all there is. */
    boolean isPlain() {
        boolean filtered = category != 1 || mask != -1 || group != 0;
        return !(filtered
                || oneWay
                || reports
                || get(MaterialProperty.ROLLING_RESISTANCE) > 0
                || get(MaterialProperty.COHESION) > 0
                || MaterialPairs.hasRules(material)
                || speed != 0);
    }
}
