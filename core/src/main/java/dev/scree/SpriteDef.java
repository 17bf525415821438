package dev.scree;

import dev.scree.internal.Checks;
import java.util.Objects;

/** A picture that is drawn in place of a body's shapes. Immutable. The simulation only carries it along. */
public final class SpriteDef {
    private final String image;
    private final double width;
    private final double height;
    private double x;
    private double y;
    private double angle;
    private int[] region = new int[4];

    private SpriteDef(String image, double width, double height) {
        this.image = Objects.requireNonNull(image, "image");
        Checks.positive("the sprite's width", Math.abs(width));
        Checks.positive("the sprite's height", Math.abs(height));
        this.width = width;
        this.height = height;
    }

    /**
     * A sprite centred on the body's origin. A negative width or height mirrors it.
     *
     * @param image a path, which in a scene is relative to the scene's file
     */
    public static SpriteDef of(String image, double width, double height) {
        return new SpriteDef(image, width, height);
    }

    /** A copy with another image. */
    public SpriteDef withImage(String image) {
        SpriteDef copy = new SpriteDef(image, width, height);
        copy.x = x;
        copy.y = y;
        copy.angle = angle;
        copy.region = region;
        return copy;
    }

    /** A copy with its middle at (x, y) in the body's frame, turned by so many radians. */
    public SpriteDef withPlace(double x, double y, double angle) {
        SpriteDef copy = withImage(image);
        copy.x = Checks.finite("x", x);
        copy.y = Checks.finite("y", y);
        copy.angle = Checks.finite("angle", angle);
        return copy;
    }

    /** A copy that shows only a rectangle of the image, in pixels from its top left. */
    public SpriteDef withRegion(int left, int top, int pixelsWide, int pixelsHigh) {
        SpriteDef copy = withImage(image);
        copy.region = new int[] {
            Checks.between("the region's left", left, 0, Integer.MAX_VALUE),
            Checks.between("the region's top", top, 0, Integer.MAX_VALUE),
            Checks.between("the region's width", pixelsWide, 1, Integer.MAX_VALUE),
            Checks.between("the region's height", pixelsHigh, 1, Integer.MAX_VALUE)
        };
        return copy;
    }

    public String image() {
        return image;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double angle() {
        return angle;
    }

    public int regionLeft() {
        return region[0];
    }

    public int regionTop() {
        return region[1];
    }

    /** 0 for the whole image. */
    public int regionWidth() {
        return region[2];
    }

    public int regionHeight() {
        return region[3];
    }
}
