package dev.scree.scene.internal;

/** An affine map of the plane. Immutable. LibGDX's has too little precision for tiles to meet exactly far from the origin. */
public final class Transform {
    public static final Transform IDENTITY = new Transform(1, 0, 0, 1, 0, 0);

    /** Where the unit vectors and the origin go. */
    public final double xx;

    public final double xy;
    public final double yx;
    public final double yy;
    public final double x;
    public final double y;

    public Transform(double xx, double xy, double yx, double yy, double x, double y) {
        this.xx = xx;
        this.xy = xy;
        this.yx = yx;
        this.yy = yy;
        this.x = x;
        this.y = y;
    }

    /** Applies {@code inner} first, then this. So do the methods below. */
    public Transform of(Transform inner) {
        return new Transform(
                xx * inner.xx + yx * inner.xy, xy * inner.xx + yy * inner.xy,
                xx * inner.yx + yx * inner.yy, xy * inner.yx + yy * inner.yy,
                x + xx * inner.x + yx * inner.y, y + xy * inner.x + yy * inner.y);
    }

    public Transform shift(double dx, double dy) {
        return of(new Transform(1, 0, 0, 1, dx, dy));
    }

    public Transform scale(double byX, double byY) {
        return of(new Transform(byX, 0, 0, byY, 0, 0));
    }

    /** Quarter turns are exact. */
    public Transform turn(double degrees) {
        double cos = StrictMath.cos(degrees * Math.PI / 180);
        double sin = StrictMath.sin(degrees * Math.PI / 180);
        return of(
                degrees % 90 == 0
                        ? new Transform(Math.rint(cos), Math.rint(sin), -Math.rint(sin), Math.rint(cos), 0, 0)
                        : new Transform(cos, sin, -sin, cos, 0, 0));
    }

    public double[] apply(double[] points) {
        double[] result = new double[points.length];
        for (int i = 0; i < points.length; i += 2) {
            result[i] = x + xx * points[i] + yx * points[i + 1];
            result[i + 1] = y + xy * points[i] + yy * points[i + 1];
        }
        return result;
    }
}
