package dev.scree.internal.step;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Boxes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The paths that are being followed after a run. Their bodies may have left their boxes, so the broad phase cannot find them. */
final class Paths {
    private final Bodies bodies;
    private final Array<Path> all = new Array<>();
    private int count;

    /** The one along which the paths overlap less. */
    private int axis;

    /** By slot: one more than the number of its path, or 0. */
    private int[] numberOf = {};

    /** The first paths, as their least coordinate along the axis << 32 | their number, in order. */
    private final LongArray sorted = new LongArray();

    /** For each of those, the greatest coordinate of it and of all before it. */
    private final IntArray reached = new IntArray();

    /** The paths that have changed since they were sorted. */
    private final IntArray changed = new IntArray();

    Paths(Bodies bodies) {
        this.bodies = bodies;
    }

    int count() {
        return count;
    }

    Path get(int number) {
        return all.get(number);
    }

    @Nullable
    Path of(int slot) {
        return slot < numberOf.length && numberOf[slot] > 0 ? all.get(numberOf[slot] - 1) : null;
    }

    /** The path of a body, which is followed from now on if it was not. */
    Path obtain(int slot, double duration) {
        Path known = of(slot);
        if (known != null) {
            return known;
        }
        if (numberOf.length <= slot) {
            numberOf = Arrays.copyOf(numberOf, bodies.capacity());
        }
        if (count == all.size) {
            all.add(new Path(bodies, count));
        }
        numberOf[slot] = ++count;
        return all.get(count - 1).follow(slot, duration);
    }

    void sort(double duration) {
        axis = crowding(0, duration) <= crowding(1, duration) ? 0 : 1;
        for (int i = 0; i < count; i++) {
            get(i).measure(1 - axis, duration);
            sorted.add((long) Boxes.encode(get(i).low(axis, duration)) << 32 | i);
        }
        sorted.sort();
        for (int i = 0; i < count; i++) {
            int high = Boxes.encode(get((int) sorted.get(i)).high(axis, duration));
            reached.add(i == 0 ? high : Math.max(high, reached.peek()));
        }
    }

    void noteChange(Path path, double before) {
        path.measure(1 - axis, before);
        if (path.changes++ == 0) {
            changed.add(path.number);
        }
    }

    /** Lists the other paths that come near one within the last time {@code before}. Returns how many it has looked at. */
    int findNear(Path path, double before, IntArray found) {
        found.clear();
        path.measure(1 - axis, before);
        int low = Boxes.encode(path.low(axis, before));
        int end = -1
                - Arrays.binarySearch(
                        sorted.items,
                        0,
                        sorted.size,
                        (long) Boxes.encode(path.high(axis, before)) << 32 | Integer.MAX_VALUE);
        int place = end - 1;
        for (; place >= 0 && reached.items[place] >= low; place--) {
            Path other = get((int) sorted.items[place]);
            if (other.changes == 0 && isLevel(path, other) && areNear(path, other, before)) {
                found.add(other.number);
            }
        }
        for (int i = 0; i < changed.size; i++) {
            if (isLevel(path, get(changed.items[i])) && areNear(path, get(changed.items[i]), before)) {
                found.add(changed.items[i]);
            }
        }
        return end - place + changed.size;
    }

    void clear() {
        for (int i = 0; i < count; i++) {
            numberOf[get(i).slot] = 0;
        }
        count = 0;
        sorted.clear();
        reached.clear();
        changed.clear();
    }

    /** How many paths a place along an axis has, on average. */
    private double crowding(int along, double duration) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            low = Math.min(low, get(i).low(along, duration));
            high = Math.max(high, get(i).high(along, duration));
            sum += get(i).high(along, duration) - get(i).low(along, duration);
        }
        return sum / (high - low);
    }

    private static boolean isLevel(Path one, Path other) {
        return one.bottom <= other.top && other.bottom <= one.top;
    }

    /** Whether the circles around two bodies meet within that last time. */
    boolean areNear(Path one, Path other, double before) {
        double x = other.at(0, 0) - one.at(0, 0);
        double y = other.at(1, 0) - one.at(1, 0);
        double vx = other.velocity[0] - one.velocity[0];
        double vy = other.velocity[1] - one.velocity[1];
        double along = x * vx + y * vy;
        double squared = vx * vx + vy * vy;
        double nearest = along <= 0 ? 0 : along >= squared * before ? before : along / squared;
        x -= vx * nearest;
        y -= vy * nearest;
        double reach = bodies.radius(one.slot) + bodies.radius(other.slot);
        return x * x + y * y < reach * reach && one != other;
    }
}
