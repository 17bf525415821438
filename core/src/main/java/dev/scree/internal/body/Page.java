package dev.scree.internal.body;

import dev.scree.geometry.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The sleeping grains of one cell of a grid, while they are out of the engine's arrays: their poses, and the forces of
 * their contacts. A page never changes, so snapshots share it. A contact between two pages is in both.
 */
public final class Page {
    /** What the grains were defined as when the page was made, by row. */
    public interface Definitions {
        Shape shape(int row);

        Surface surface(int row);

        double mass(int row);

        /** Gives the grain that definition again. */
        void reinstate(int row);

        /** Gives the grain its fixture and the next slot. */
        void install(int row);
    }

    public final long cell;
    /** In order of id. */
    public final BodyRecord[] bodies;

    public final int[] ids;
    /** The x and y of each centre of mass, and the angle. */
    public final double[] pose;

    public final double[] depositTime;
    /** No grain reaches further from its centre than its size. */
    public final float[] size;

    public final ContactRows contacts;
    public final Definitions definitions;

    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;
    private float @Nullable [] loads;

    /** The caller sets each row. */
    public Page(long cell, BodyRecord[] bodies, ContactRows contacts, Definitions definitions) {
        this.cell = cell;
        this.bodies = bodies;
        this.contacts = contacts;
        this.definitions = definitions;
        contacts.resize(contacts.count);
        ids = new int[bodies.length];
        pose = new double[3 * bodies.length];
        depositTime = new double[bodies.length];
        size = new float[bodies.length];
    }

    public void setRow(int row, int id, double x, double y, double angle, double time, float grainSize) {
        ids[row] = id;
        pose[3 * row] = x;
        pose[3 * row + 1] = y;
        pose[3 * row + 2] = angle;
        depositTime[row] = time;
        size[row] = grainSize;
        minX = Math.min(minX, x - grainSize);
        minY = Math.min(minY, y - grainSize);
        maxX = Math.max(maxX, x + grainSize);
        maxY = Math.max(maxY, y + grainSize);
    }

    /** A fixture for queries to measure against. The engine does not know it. */
    public Fixture fixture(int row) {
        return new Fixture(Fixture.PAGED, bodies[row], 0, definitions.shape(row), size[row], definitions.surface(row));
    }

    /** Whether a grain may reach into a box. */
    public boolean reaches(int row, double left, double bottom, double right, double top) {
        double x = pose[3 * row];
        double y = pose[3 * row + 1];
        return x + size[row] >= left && x - size[row] <= right && y + size[row] >= bottom && y - size[row] <= top;
    }

    /** For each row: the x and y of the contact force, and the sum of the normal forces. The page must be in a world. */
    public float[] loads() {
        if (loads == null) {
            double[] sums = new double[pose.length];
            for (int i = 0; i < 2 * contacts.count; i++) {
                BodyRecord body = (i % 2 == 0 ? contacts.bodyA : contacts.bodyB)[i / 2];
                if (body.page == this) {
                    sums[3 * body.slot] += (i % 2 == 0 ? -1 : 1) * ContactRows.force(contacts.values, i / 2, 0);
                    sums[3 * body.slot + 1] += (i % 2 == 0 ? -1 : 1) * ContactRows.force(contacts.values, i / 2, 1);
                    sums[3 * body.slot + 2] += contacts.values[ContactRows.NORMAL_FORCE][i / 2];
                }
            }
            // Rounded, the sums do not depend on the order of the rows, which a saved state does not keep.
            loads = new float[sums.length];
            for (int i = 0; i < sums.length; i++) {
                loads[i] = (float) sums[i];
            }
        }
        return loads;
    }

    boolean reaches(double left, double bottom, double right, double top) {
        return maxX >= left && minX <= right && maxY >= bottom && minY <= top;
    }
}
