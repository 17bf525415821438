package dev.scree.render.internal;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.Body;
import dev.scree.BodyType;
import dev.scree.BodyView;
import dev.scree.PhysicsWorld;
import dev.scree.scene.Coloring;
import java.util.function.Consumer;

/** Chooses the colours of bodies, as 0xRRGGBB. Speed and pressure are shown against the mean of what is in view. */
public final class Palette {
    /** A background that suits these colours. */
    public static final int BACKGROUND = 0x12161f;

    private static final int[] SPEED = {0x27406b, 0x2a78a8, 0x35b8b0, 0xb5e07a, 0xfff6c8};
    private static final int[] PRESSURE = {0x34305c, 0x7a3483, 0xd04a62, 0xf99a45, 0xfff0b8};
    private static final int[] STRATA = {
        0xf2d9a4, 0xe3a857, 0xc4573a, 0x7d3548, 0x3f5f7a, 0x4f9d9a, 0xe9e4cf, 0xd98a4e, 0xa5443a, 0xdcae6b, 0xf2d9a4
    };

    /** The strata repeat after this many seconds. */
    private static final double STRATA_PERIOD = 30;

    /** The share of the way to the present mean that the scale moves with each picture, so it does not flicker. */
    private static final double EASING = 0.1;

    /** The substeps a frame at the two ends of the ramp. */
    private static final double SLOW_RATE = 8, FAST_RATE = 200;

    /** How bright a body is behind forces and stresses, or asleep. */
    private static final float DIMMED = 0.38f;

    boolean dimsGrains;
    boolean dimsSleepers;
    boolean showsRates;
    private Coloring coloring = Coloring.MATERIAL;

    /** The speed or pressure at the bright end. */
    private double scale;

    private final Consumer<BodyView> measure = this::measure;
    /** What is being measured of the dynamic bodies in view, the sum of its squares, their area, and their number. */
    private Coloring measured = Coloring.SPEED;

    private double sum;
    private double area;
    private int count;

    /** The colours of a scheme from low to high, for a legend; none for materials. */
    public static int[] ramp(Coloring coloring) {
        return switch (coloring) {
            case MATERIAL -> new int[0];
            case SPEED -> SPEED.clone();
            case PRESSURE -> PRESSURE.clone();
            case DEPOSIT -> STRATA.clone();
        };
    }

    /** Multiplies the channels by {@code light}. */
    static int shade(int rgb, float light) {
        int factor = (int) (256 * light);
        return (Math.min(255, ((rgb >> 16) * factor) >> 8) << 16)
                | (Math.min(255, (((rgb >> 8) & 255) * factor) >> 8) << 8)
                | Math.min(255, ((rgb & 255) * factor) >> 8);
    }

    static int force(double share) {
        return along(PRESSURE, 0.45 + 0.55 * share);
    }

    /** Called before each picture. */
    void prepare(PhysicsWorld world, Rectangle view, Coloring wanted) {
        if (wanted == Coloring.SPEED || wanted == Coloring.PRESSURE) {
            double bright = brightest(world, view, wanted);
            boolean jump = wanted != coloring || bright > 4 * scale || bright < scale / 4;
            scale = jump ? bright : scale + EASING * (bright - scale);
        }
        coloring = wanted;
    }

    /** Whether a body shows its sprite and its textures. */
    boolean showsImages(Body body) {
        return isByMaterial() || body.type() != BodyType.DYNAMIC;
    }

    int color(Body body, int shape) {
        if (body.type() != BodyType.DYNAMIC) {
            return body.part(shape).material().color();
        }
        float tone = tone(body);
        if (showsRates) {
            return shade(
                    along(SPEED, Math.log(Math.max(1, body.substeps()) / SLOW_RATE) / Math.log(FAST_RATE / SLOW_RATE)),
                    1 + 0.05f * tone);
        }
        return switch (coloring) {
            case MATERIAL -> byMaterial(body, shape);
            case SPEED -> shade(along(SPEED, Math.sqrt(speed(body) / scale)), 1 + 0.05f * tone);
            case PRESSURE -> along(PRESSURE, body.pressure() / scale);
            case DEPOSIT -> shade(along(STRATA, body.depositTime() / STRATA_PERIOD % 1), 0.98f + 0.07f * tone);
        };
    }

    boolean isByMaterial() {
        return coloring == Coloring.MATERIAL && !showsRates;
    }

    /** For a dynamic body. */
    static int byMaterial(Body body, int shape) {
        return shade(body.part(shape).material().color(), 0.97f + 0.11f * tone(body));
    }

    int dimmed(int color, boolean dynamic, boolean asleep) {
        return (dimsGrains && dynamic) || (dimsSleepers && asleep) ? shade(color, DIMMED) : color;
    }

    /** Each grain has one of its own, as in real sand. */
    private static float tone(Body body) {
        return ((body.id() * 0x9e3779b1) >> 24) / 128f;
    }

    private double brightest(PhysicsWorld world, Rectangle view, Coloring coloring) {
        measured = coloring;
        sum = 0;
        area = 0;
        count = 0;
        world.forEachVisible(view, measure);
        count = Math.max(1, count);
        double bright = 2.5 * Math.sqrt(sum / count);
        if (coloring == Coloring.SPEED) {
            // No less than a fall by a few grain sizes gives, or the noise in a resting pile would fill the scale.
            double gravity = Math.hypot(world.gravityX(), world.gravityY());
            bright = Math.max(bright, 2 * Math.sqrt(gravity * Math.sqrt(area / count)));
        }
        return Math.max(bright, Double.MIN_NORMAL);
    }

    private void measure(BodyView view) {
        Body body = view.body();
        if (body.type() == BodyType.DYNAMIC) {
            double value = measured == Coloring.SPEED ? speed(body) : body.pressure();
            sum += value * value;
            area += body.shape(0).area();
            count++;
        }
    }

    private static double speed(Body body) {
        return Math.sqrt(body.velocityX() * body.velocityX() + body.velocityY() * body.velocityY());
    }

    private static int along(int[] ramp, double share) {
        double place = Math.max(0, Math.min(0.9999, share)) * (ramp.length - 1);
        int low = ramp[(int) place];
        int high = ramp[(int) place + 1];
        int weight = (int) (256 * (place - (int) place));
        int redAndBlue = (((low & 0xff00ff) * (256 - weight) + (high & 0xff00ff) * weight) >>> 8) & 0xff00ff;
        return redAndBlue | ((((low & 0xff00) * (256 - weight) + (high & 0xff00) * weight) >> 8) & 0xff00);
    }
}
