package dev.scree;

import dev.scree.internal.body.Surface;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which parts collide, as in Box2D. Immutable. Two parts of the same group always collide if that is positive, and never
 * if it is negative. Otherwise they collide if each one's mask has a bit of the other's category.
 */
public final class Filter {
    /** Category 1, colliding with everything. */
    public static final Filter DEFAULT = of(1, -1);

    private final int category;
    private final int mask;
    private final int group;

    private Filter(int category, int mask, int group) {
        this.category = category;
        this.mask = mask;
        this.group = group;
    }

    /** A filter in no group. */
    public static Filter of(int categoryBits, int maskBits) {
        return new Filter(categoryBits, maskBits, 0);
    }

    /** A copy in a group, or in none for 0. Parts of one positive group always collide, and those of a negative one never do. */
    public Filter withGroup(int group) {
        return new Filter(category, mask, group);
    }

    /** The bits that say what the part is. */
    public int category() {
        return category;
    }

    /** The bits of the categories that the part collides with. */
    public int mask() {
        return mask;
    }

    /** The group; 0 for none. */
    public int group() {
        return group;
    }

    /** Whether parts with these two filters collide. */
    public boolean collidesWith(Filter other) {
        return Surface.collide(category, mask, group, other.category, other.mask, other.group);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Filter other
                && category == other.category
                && mask == other.mask
                && group == other.group;
    }

    @Override
    public int hashCode() {
        return Objects.hash(category, mask, group);
    }
}
