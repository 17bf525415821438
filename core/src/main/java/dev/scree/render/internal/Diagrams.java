package dev.scree.render.internal;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.scree.PhysicsWorld;
import dev.scree.analysis.ForceNetwork;
import dev.scree.analysis.Measures;
import dev.scree.analysis.Profile;
import dev.scree.analysis.Slope;
import dev.scree.analysis.Stress;
import dev.scree.analysis.StressField;
import dev.scree.analysis.WallPressure;
import dev.scree.render.Overlay;
import java.util.List;
import java.util.Set;

/** Draws the measurements of {@code dev.scree.analysis}: in place, or on plates in the upper left of the view, clear of any side panel. */
final class Diagrams {
    private static final int LEVELS = 6;
    private static final int ROWS_PER_LAYER = 3;
    private static final int MINOR_AXIS = 0x6fb7ff;
    private static final int WALL = 0x6fe3c7;
    private static final int SLOPE = 0xffffff;
    private static final int PLATE = 0x1d2432;
    private static final int RULE = 0x55627c;

    /** Half a plate's side, as a share of the view's shorter one. */
    private static final double PLATE_SIZE = 0.1;

    private final Triangles triangles;
    private final Figures figures;

    Diagrams(Triangles triangles, Figures figures) {
        this.triangles = triangles;
        this.figures = figures;
    }

    void draw(PhysicsWorld world, Set<Overlay> shown, Rectangle view) {
        double plate = PLATE_SIZE * Math.min(view.width, view.height);
        if (shown.contains(Overlay.STRESS)) {
            axes(StressField.of(world));
        }
        if (shown.contains(Overlay.STRESS_TILT)) {
            tilts(StressField.of(world));
        }
        if (shown.contains(Overlay.ISOBARS)) {
            isobars(StressField.of(world));
        }
        if (shown.contains(Overlay.WALL_PRESSURE)) {
            walls(WallPressure.of(world), plate);
        }
        if (shown.contains(Overlay.SLOPES)) {
            for (Slope slope : Slope.of(world)) {
                line(slope.fromX(), slope.y(slope.fromX()), slope.toX(), slope.y(slope.toX()), 2.5, SLOPE);
            }
        }
        double x = view.x + Math.max(view.width / 2, 5.7 * plate);
        double y = view.y + 0.76 * view.height;
        if (shown.contains(Overlay.FORCE_DIRECTIONS)) {
            polar(ForceNetwork.of(world).directions(36), x - 4.6 * plate, y, plate);
        }
        if (shown.contains(Overlay.GRAIN_SIZES)) {
            histogram(Measures.grainSizes(world, 24), x - 2.45 * plate, y, plate);
        }
    }

    /** A cross at each node. Its arms go as the root of the principal stresses, or those near the surface would vanish. */
    private void axes(StressField field) {
        double most = field.maxVertical();
        for (int row = 0; most > 0 && row < field.rows(); row++) {
            for (int column = 0; column < field.columns(); column++) {
                double x = field.x(column);
                double y = field.y(row);
                Stress stress = field.at(x, y);
                double cos = Math.cos(stress.tilt()) * field.spacing() * 0.55;
                double sin = Math.sin(stress.tilt()) * field.spacing() * 0.55;
                double major = Math.sqrt(Math.min(1, stress.major() / most));
                double minor = Math.sqrt(Math.max(0, Math.min(1, stress.minor() / most)));
                if (major > 0.08) {
                    line(x - minor * cos, y - minor * sin, x + minor * cos, y + minor * sin, 1, MINOR_AXIS);
                    line(x + major * sin, y - major * cos, x - major * sin, y + major * cos, 2, Palette.force(major));
                }
            }
        }
    }

    /** A curve reaches halfway to the next layer at 90 degrees. */
    private void tilts(StressField field) {
        double perRadian = ROWS_PER_LAYER * field.spacing() / Math.PI;
        for (int row = 2; row < field.rows(); row += ROWS_PER_LAYER) {
            double y = field.y(row);
            Profile tilts = field.tiltAlong(y);
            for (int bin = 1; bin < tilts.bins(); bin++) {
                double from = y + perRadian * tilts.value(bin - 1);
                double to = y + perRadian * tilts.value(bin);
                if (!Double.isNaN(from + to)) {
                    line(tilts.position(bin - 1), y, tilts.position(bin), y, 1, MINOR_AXIS);
                    line(tilts.position(bin - 1), from, tilts.position(bin), to, 2, Palette.force(0.6));
                }
            }
        }
    }

    private void isobars(StressField field) {
        double most = field.maxVertical();
        for (int level = 0; most > 0 && level < LEVELS; level++) {
            double[] ends = field.isobar(most * (level + 0.5) / (LEVELS + 1));
            for (int i = 0; i < ends.length; i += 4) {
                line(ends[i], ends[i + 1], ends[i + 2], ends[i + 3], 2, Palette.force(level / (LEVELS - 1.0)));
            }
        }
    }

    /** Bars that stand into the wall, the longest of them {@code length} long. */
    private void walls(List<WallPressure> walls, double length) {
        double most =
                walls.stream().mapToDouble(wall -> wall.profile().max()).max().orElse(0);
        for (WallPressure wall : walls) {
            Profile profile = wall.profile();
            Vector2 inward = wall.pointAt(length, new Vector2())
                    .sub(wall.pointAt(0, new Vector2()))
                    .rotate90(1);
            for (int bin = 0; most > 0 && bin < profile.bins(); bin++) {
                Vector2 foot = wall.pointAt(profile.position(bin), new Vector2());
                double share = 0.6 * profile.value(bin) / most;
                line(
                        foot.x,
                        foot.y,
                        foot.x + share * inward.x,
                        foot.y + share * inward.y,
                        0.7 * profile.binWidth() / figures.pixel,
                        WALL);
            }
        }
    }

    private void polar(Profile directions, double x, double y, double half) {
        plate(x, y, half);
        line(x - 0.9 * half, y, x + 0.9 * half, y, 1, RULE);
        line(x, y - 0.9 * half, x, y + 0.9 * half, 1, RULE);
        double scale = 0.9 * half / directions.max();
        for (int bin = 0; directions.max() > 0 && bin < directions.bins(); bin++) {
            int next = (bin + 1) % directions.bins();
            line(
                    x + scale * directions.value(bin) * Math.cos(directions.position(bin)),
                    y + scale * directions.value(bin) * Math.sin(directions.position(bin)),
                    x + scale * directions.value(next) * Math.cos(directions.position(next)),
                    y + scale * directions.value(next) * Math.sin(directions.position(next)),
                    2,
                    Palette.force(0.6));
        }
    }

    private void histogram(Profile sizes, double x, double y, double half) {
        plate(x, y, half);
        double side = 1.7 * half;
        double base = y - side / 2;
        line(x - side / 2, base, x + side / 2, base, 1, RULE);
        for (int bin = 0; sizes.max() > 0 && bin < sizes.bins(); bin++) {
            double at = x + side * ((bin + 0.5) / sizes.bins() - 0.5);
            line(
                    at,
                    base,
                    at,
                    base + side * sizes.value(bin) / sizes.max(),
                    0.8 * side / sizes.bins() / figures.pixel,
                    WALL);
        }
    }

    private void plate(double x, double y, double half) {
        line(x - half, y, x + half, y, 2 * half / figures.pixel, PLATE);
    }

    private void line(double x0, double y0, double x1, double y1, double pixels, int rgb) {
        triangles.line((float) x0, (float) y0, (float) x1, (float) y1, (float) pixels, figures.pixel, rgb);
    }
}
