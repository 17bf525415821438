package dev.scree.internal.partition;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Fixtures;
import org.jspecify.annotations.Nullable;

/** The box around a block's bodies, for drawing. It is measured again only after the block has been active. The step never reads it. */
public final class BlockBounds {
    /** Stands for the block as it was measured; null if it has changed since. */
    private @Nullable Object version;

    private double minX;
    private double minY;
    private double maxX;
    private double maxY;

    /** Whether a body of the block could show in a rectangle. Any but a plain grain could show anywhere. */
    public boolean mayShow(Block block, Bodies bodies, Fixtures fixtures, Rectangle view) {
        if (block.disturbed || block.listed) {
            return true;
        }
        if (version == null) {
            measure(block, bodies, fixtures);
        }
        return maxX >= view.x && maxY >= view.y && minX <= view.x + view.width && minY <= view.y + view.height;
    }

    /** After {@link #mayShow}: an object that stays the same for as long as no body of the block moves or changes; null while they may. */
    public @Nullable Object version(Block block) {
        return block.disturbed || block.listed ? null : version;
    }

    public void forget() {
        version = null;
    }

    private void measure(Block block, Bodies bodies, Fixtures fixtures) {
        minX = Double.POSITIVE_INFINITY;
        minY = Double.POSITIVE_INFINITY;
        maxX = Double.NEGATIVE_INFINITY;
        maxY = Double.NEGATIVE_INFINITY;
        for (int slot = block.from(); slot < block.to(); slot++) {
            int grain = bodies.grain(slot);
            if (grain != Bodies.REMOVED) {
                double reach = grain < 0 || fixtures.decorated[grain] ? Double.POSITIVE_INFINITY : bodies.size(slot);
                minX = Math.min(minX, bodies.x(slot) - reach);
                minY = Math.min(minY, bodies.y(slot) - reach);
                maxX = Math.max(maxX, bodies.x(slot) + reach);
                maxY = Math.max(maxY, bodies.y(slot) + reach);
            }
        }
        version = new Object();
    }
}
