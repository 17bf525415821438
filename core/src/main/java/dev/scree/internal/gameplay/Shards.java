package dev.scree.internal.gameplay;

import com.badlogic.gdx.math.RandomXS128;
import dev.scree.internal.ground.Convex;
import dev.scree.internal.ground.Strata;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;

/** Breaks a solid along the Voronoi cells of some points in it. */
public final class Shards {
    /** A fragment below this share of the largest one's size is not kept. The others take over its mass. */
    private static final double CRUMB = 0.12;
    /** Each point is the loneliest of so many tries, which makes the shards plump. */
    private static final int TRIES = 6;

    public static final int MOST = 1000;

    private Shards() {}

    /** Gives each fragment to {@code receiver}, with its kind. The fragments of one kind in one cell are joined. */
    public static <K> void cut(Strata<K> solid, int count, long seed, BiConsumer<K, Convex> receiver) {
        double[] sites = sites(solid.all(), count, new RandomXS128(seed));
        double tolerance = 1e-7 * Math.sqrt(Convex.area(solid.all()));
        Strata<K> fragments = new Strata<>();
        for (int site = 0; site < count; site++) {
            int at = 2 * site;
            solid.forEach((kind, pieces) -> fragments.of(kind).addAll(cell(sites, at, pieces, tolerance)));
        }
        double least =
                CRUMB * fragments.all().stream().mapToDouble(Convex::size).max().orElse(0);
        fragments.forEach((kind, list) -> list.stream()
                .filter(fragment -> fragment.size() >= least)
                .forEach(fragment -> receiver.accept(kind, fragment)));
    }

    /** What lies in the cell of the site whose x is at this index. */
    private static List<Convex> cell(double[] sites, int at, List<Convex> pieces, double tolerance) {
        double x = sites[at];
        double y = sites[at + 1];
        List<Convex> inside = new ArrayList<>();
        for (Convex piece : pieces) {
            Convex rest = piece;
            for (int other = 0; rest != null && other < sites.length; other += 2) {
                rest = other == at
                        ? rest
                        : rest.behind(
                                (x + sites[other]) / 2,
                                (y + sites[other + 1]) / 2,
                                sites[other] - x,
                                sites[other + 1] - y);
            }
            rest = rest == null ? null : Convex.hull(tolerance, rest);
            if (rest != null) {
                inside.add(rest);
            }
        }
        Convex.merge(inside, tolerance);
        return inside;
    }

    private static double[] sites(List<Convex> pieces, int count, Random random) {
        double[] sites = new double[2 * count];
        double area = Convex.area(pieces);
        for (int site = 0; site < count; site++) {
            double loneliest = -1;
            for (int attempt = 0; attempt < TRIES; attempt++) {
                int index = 0;
                for (double left = area * random.nextDouble();
                        index + 1 < pieces.size() && left > pieces.get(index).area;
                        index++) {
                    left -= pieces.get(index).area;
                }
                Convex piece = pieces.get(index);
                int edge = random.nextInt(piece.count());
                double along = random.nextDouble();
                double out = 0.85 * Math.sqrt(random.nextDouble());
                double x = (1 - out) * piece.centroid(0)
                        + out * (piece.x(edge) + along * (piece.x(edge + 1) - piece.x(edge)));
                double y = (1 - out) * piece.centroid(1)
                        + out * (piece.y(edge) + along * (piece.y(edge + 1) - piece.y(edge)));
                double nearest = Double.POSITIVE_INFINITY;
                for (int i = 0; i < 2 * site; i += 2) {
                    nearest = Math.min(
                            nearest, (sites[i] - x) * (sites[i] - x) + (sites[i + 1] - y) * (sites[i + 1] - y));
                }
                if (nearest > loneliest) {
                    loneliest = nearest;
                    sites[2 * site] = x;
                    sites[2 * site + 1] = y;
                }
            }
        }
        return sites;
    }
}
