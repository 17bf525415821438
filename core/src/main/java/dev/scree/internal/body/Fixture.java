package dev.scree.internal.body;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import org.jspecify.annotations.Nullable;

/** One piece of a body's part, convex unless the world has shells. What the step reads of it is in {@link Fixtures}, under {@link #id}. */
public final class Fixture {
    /** As the id: the fixture stands for a grain in a page. */
    public static final int PAGED = -1;

    public final BodyRecord body;

    /**
     * The length that tolerances and overlaps are measured against: 4 area / perimeter of the shape this is part of.
     * That is the diameter of a disc, the side of a square, and twice the thickness of a plank.
     */
    public final double size;

    /** The box around the corners, or a disc's centre, measured from the centre of mass. */
    public final float middleX;

    public final float middleY;
    public final float halfWidth;
    public final float halfHeight;

    /** The distance from the centre of mass to the farthest of those points, and a disc's radius. */
    public final double reach;

    public final double radius;

    /** Also the id of its box in the broad phase. */
    public int id;

    /** The index of the body's part that this is a piece of. */
    public int part;

    /** The piece, if it is not convex or is in a page. */
    public final @Nullable Shape concave;

    public Surface surface;

    /** The ids of the fixtures of the same solid whose boxes overlap this one's; null for none. */
    public @Nullable IntArray neighbours;

    Fixture(int id, BodyRecord body, int part, Shape piece, double size, Surface surface) {
        this.part = part;
        this.surface = surface;
        this.id = id;
        this.body = body;
        this.size = size;
        radius = piece.radius();
        concave = piece.isConvex() && id != PAGED ? null : piece;
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        double farthest = 0;
        double[] core = Hulls.core(piece);
        for (int i = 0; i < core.length; i += 2) {
            double x = core[i] - body.centerX;
            double y = core[i + 1] - body.centerY;
            minX = Math.min(minX, x);
            minY = Math.min(minY, y);
            maxX = Math.max(maxX, x);
            maxY = Math.max(maxY, y);
            farthest = Math.max(farthest, x * x + y * y);
        }
        middleX = (float) (minX + maxX) / 2;
        middleY = (float) (minY + maxY) / 2;
        halfWidth = Math.nextUp((float) Math.max(maxX - middleX, middleX - minX));
        halfHeight = Math.nextUp((float) Math.max(maxY - middleY, middleY - minY));
        reach = Math.sqrt(farthest);
    }
}
