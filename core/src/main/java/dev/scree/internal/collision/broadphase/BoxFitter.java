package dev.scree.internal.collision.broadphase;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixture;

/** Keeps each fixture in a box that holds it for a while at its present velocity, and is not much larger than that. */
public final class BoxFitter {

    private final double skin;
    private final Bodies bodies;
    private final Boxes boxes;

    /** Bodies act on each other from {@code range} times their size away. */
    public BoxFitter(Bodies bodies, Boxes boxes, double range) {
        skin = Tuning.BOX_SKIN + range;
        this.bodies = bodies;
        this.boxes = boxes;
    }

    /**
     * Fits a body's boxes for the coming {@code horizon} seconds, and adds those that changed to {@code moved}.
     *
     * @param span the longest horizon that will be asked for
     */
    public void fit(int slot, double horizon, double span, IntArray moved) {
        int grain = bodies.grain(slot);
        if (grain >= 0) {
            double radius = bodies.radius(slot);
            if (fit(slot, grain, 0, 0, radius, radius, bodies.size(slot), horizon, span)) {
                moved.add(grain);
            }
        } else if (grain == Bodies.COMPLEX) {
            for (Fixture fixture : bodies.record(slot).fixtures) {
                if (fit(fixture, horizon, span)) {
                    moved.add(fixture.id);
                }
            }
        }
    }

    /** The turned box, widened by its spin, but never past the circle that holds the hull at any angle. */
    private boolean fit(Fixture fixture, double horizon, double span) {
        int slot = fixture.body.slot;
        double cos = bodies.poses.cos(slot);
        double sin = bodies.poses.sin(slot);
        double swing = Math.abs(bodies.velocity(slot, 2)) * fixture.reach * span;
        double speedChange = fixture.body.speedChange * span;
        double middleX = cos * fixture.middleX - sin * fixture.middleY;
        double middleY = sin * fixture.middleX + cos * fixture.middleY;
        double halfX = Math.abs(cos) * fixture.halfWidth + Math.abs(sin) * fixture.halfHeight + swing;
        double halfY = Math.abs(sin) * fixture.halfWidth + Math.abs(cos) * fixture.halfHeight + swing;
        double left = Math.min(halfX - middleX, fixture.reach);
        double right = Math.min(halfX + middleX, fixture.reach);
        double below = Math.min(halfY - middleY, fixture.reach);
        double above = Math.min(halfY + middleY, fixture.reach);
        double halfWidth = (left + right) / 2 + fixture.radius + speedChange;
        double halfHeight = (below + above) / 2 + fixture.radius + speedChange;
        double size = fixture.body.isDynamic() ? fixture.size : 0;
        return fit(
                slot, fixture.id, (right - left) / 2, (above - below) / 2, halfWidth, halfHeight, size, horizon, span);
    }

    /** The fixture lies in a box whose middle is measured from the centre of mass. */
    private boolean fit(
            int slot,
            int id,
            double middleX,
            double middleY,
            double halfWidth,
            double halfHeight,
            double size,
            double horizon,
            double span) {
        double vx = bodies.poses.velocityX(slot);
        double vy = bodies.poses.velocityY(slot);
        // A box that is swept far meets ever more others. So that of a shot holds only the start of its way.
        double travel = (Math.abs(vx) + Math.abs(vy)) * span;
        double longest = Tuning.SHOT_TRAVEL * bodies.span(slot);
        if (size > 0 && travel > longest) {
            span *= longest / travel;
            horizon = Math.min(horizon, span);
        }
        double x = bodies.poses.x(slot) + middleX + vx * horizon / 2;
        double y = bodies.poses.y(slot) + middleY + vy * horizon / 2;
        double reachX = halfWidth + skin * size + Math.abs(vx) * horizon / 2;
        double reachY = halfHeight + skin * size + Math.abs(vy) * horizon / 2;
        double play = Tuning.BOX_PLAY * size;
        double excess = 6 * play + 0.001 * halfWidth + 2 * (Math.abs(vx) + Math.abs(vy)) * span;
        if (boxes.fits(id, x - reachX, y - reachY, x + reachX, y + reachY, excess)) {
            return false;
        }
        double ahead = (span - horizon) / 2;
        x += vx * ahead;
        y += vy * ahead;
        reachX += play + Math.abs(vx) * ahead;
        reachY += play + Math.abs(vy) * ahead;
        boxes.set(id, x - reachX, y - reachY, x + reachX, y + reachY);
        return true;
    }
}
