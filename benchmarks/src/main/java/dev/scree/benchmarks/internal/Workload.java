package dev.scree.benchmarks.internal;

import dev.scree.BodyDef;
import dev.scree.Material;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The benchmark scenes, in metres. The container is the first body. */
enum Workload {
    /** 5- to 8-gons about half a metre across, dropped into a box in 50 rows. */
    PILE,
    /** The same with discs. */
    DISCS,
    /** The same with sizes spread 1:10. */
    MIXED,
    /** The pile's grains in a drum that turns at a Froude number of 0.02, so they never rest. */
    DRUM,
    /** Boxes of a quarter metre that tumble in a turning box. 2,025 are the usual number. */
    TUMBLER,
    /** A pyramid of boxes of a metre. 5,050 are the usual number. */
    PYRAMID;

    static final double GRAVITY = 10;
    static final Material SAND = Material.of(1, 0.5, 0.1);

    private static final double SMALLEST_RADIUS = 0.2;
    private static final double LARGEST_RADIUS = 0.3;
    private static final double CELL = 2 * LARGEST_RADIUS + 0.02;
    private static final int ROWS = 50;
    private static final double WALL = 2;
    private static final int DRUM_SIDES = 48;

    /** The mixed scene is laid out in squares of this many cells a side. */
    private static final int SQUARE = 10;

    /** The number of bodies with which the scene is usually run. */
    int usualCount() {
        return this == TUMBLER ? 2025 : this == PYRAMID ? 5050 : 10_000;
    }

    List<BodyDef> bodies(int grains, long seed) {
        Random random = new Random(seed);
        List<BodyDef> bodies = new ArrayList<>();
        BodyDef container =
                switch (this) {
                    case PILE, DISCS -> rows(bodies, grains, random);
                    case MIXED -> squares(bodies, grains, random);
                    case DRUM -> drum(bodies, grains, random);
                    case TUMBLER -> tumbler(bodies, grains);
                    case PYRAMID -> pyramid(bodies, grains);
                };
        bodies.add(0, container.material(SAND));
        return bodies;
    }

    private BodyDef rows(List<BodyDef> bodies, int grains, Random random) {
        int columns = (grains + ROWS - 1) / ROWS;
        for (int i = 0; i < grains; i++) {
            int row = i / columns;
            bodies.add(grain(random, (i % columns + 0.5) * CELL, (row + 0.5) * CELL, 1));
        }
        return box(columns * CELL);
    }

    /** Seven in ten squares hold 100 small grains, two hold 4 middling ones, and one a boulder. */
    private BodyDef squares(List<BodyDef> bodies, int grains, Random random) {
        int column = 0;
        for (; bodies.size() < grains; column += SQUARE) {
            for (int row = 0; row < ROWS; row += SQUARE) {
                int draw = random.nextInt(10);
                int scale = draw < 7 ? 1 : draw < 9 ? SQUARE / 2 : SQUARE;
                for (int y = row; y < row + SQUARE; y += scale) {
                    for (int x = column; x < column + SQUARE && bodies.size() < grains; x += scale) {
                        bodies.add(grain(random, (x + scale / 2.0) * CELL, (y + scale / 2.0) * CELL, scale));
                    }
                }
            }
        }
        return box(column * CELL);
    }

    private BodyDef drum(List<BodyDef> bodies, int grains, Random random) {
        double radius = CELL * (Math.sqrt(grains / (0.6 * Math.PI)) + 2);
        double room = radius * Math.cos(Math.PI / DRUM_SIDES) - CELL;
        int cells = (int) (radius / CELL);
        for (int row = -cells; row <= cells; row++) {
            for (int column = -cells; column <= cells && bodies.size() < grains; column++) {
                if (Math.hypot(column, row) * CELL < room) {
                    bodies.add(grain(random, column * CELL, row * CELL, 1));
                }
            }
        }
        BodyDef drum = BodyDef.kinematic().angularVelocity(Math.sqrt(0.02 * GRAVITY / radius));
        double outer = radius + WALL;
        for (int side = 0; side < DRUM_SIDES; side++) {
            double x0 = StrictMath.cos(2 * Math.PI * side / DRUM_SIDES);
            double y0 = StrictMath.sin(2 * Math.PI * side / DRUM_SIDES);
            double x1 = StrictMath.cos(2 * Math.PI * (side + 1) / DRUM_SIDES);
            double y1 = StrictMath.sin(2 * Math.PI * (side + 1) / DRUM_SIDES);
            drum.shape(Shape.polygon(
                    radius * x0,
                    radius * y0,
                    outer * x0,
                    outer * y0,
                    outer * x1,
                    outer * y1,
                    radius * x1,
                    radius * y1));
        }
        return drum;
    }

    /** The box turns by 25 degrees a second. */
    private static BodyDef tumbler(List<BodyDef> bodies, int count) {
        int side = (int) Math.ceil(Math.sqrt(count));
        for (int i = 0; i < count; i++) {
            int row = i / side;
            bodies.add(BodyDef.dynamic()
                    .material(SAND)
                    .shape(Shape.box(0.25, 0.25))
                    .at(0.4 * (i % side - (side - 1) / 2.0), 0.4 * (row - (side - 1) / 2.0)));
        }
        double half = 0.2 * side + 1;
        BodyDef box = BodyDef.kinematic().angularVelocity(Math.toRadians(25));
        for (int wall = 0; wall < 4; wall++) {
            box.shape(Shape.box(2 * half + 1, 1).moved(0, half).turned(wall * Math.PI / 2));
        }
        return box;
    }

    private static BodyDef pyramid(List<BodyDef> bodies, int count) {
        int base = (int) Math.ceil((Math.sqrt(8.0 * count + 1) - 1) / 2);
        for (int row = 0; row < base; row++) {
            for (int column = 0; column < base - row && bodies.size() < count; column++) {
                bodies.add(BodyDef.dynamic()
                        .material(SAND)
                        .shape(Shape.box(1, 1))
                        .at(5.5 + column + row / 2.0, 0.5 + row));
            }
        }
        return box(base + 10, base + 10);
    }

    private static BodyDef box(double width) {
        return box(width, 2 * ROWS * CELL);
    }

    private static BodyDef box(double width, double height) {
        return BodyDef.fixed()
                .shape(Shape.box(width + 2 * WALL, WALL).moved(width / 2, -WALL / 2))
                .shape(Shape.box(WALL, height).moved(-WALL / 2, height / 2))
                .shape(Shape.box(WALL, height).moved(width + WALL / 2, height / 2));
    }

    /** A grain somewhere in the cell around (x, y). */
    private BodyDef grain(Random random, double x, double y, double scale) {
        double radius = scale * random.nextDouble(SMALLEST_RADIUS, LARGEST_RADIUS);
        double room = scale * CELL / 2 - radius;
        return BodyDef.dynamic()
                .material(SAND)
                .shape(this == DISCS ? Shape.disc(radius) : polygon(random, radius))
                .at(x + random.nextDouble(-room, room), y + random.nextDouble(-room, room))
                .angle(random.nextDouble(-Math.PI, Math.PI));
    }

    private static Shape polygon(Random random, double radius) {
        int corners = random.nextInt(5, 9);
        double minor = radius * random.nextDouble(0.8, 1);
        double[] outline = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double turn = 2 * Math.PI * (i + random.nextDouble(-0.2, 0.2)) / corners;
            outline[2 * i] = radius * StrictMath.cos(turn);
            outline[2 * i + 1] = minor * StrictMath.sin(turn);
        }
        return Shape.polygon(outline);
    }
}
