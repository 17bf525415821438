package dev.scree.internal.ground;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Convex pieces of ground, by their kind, in the order in which the kinds first came. */
public final class Strata<K> {
    private final Map<K, List<Convex>> pieces = new LinkedHashMap<>();

    /** The list itself, to add to. */
    public List<Convex> of(K kind) {
        return pieces.computeIfAbsent(kind, unused -> new ArrayList<>());
    }

    public void forEach(BiConsumer<K, List<Convex>> action) {
        pieces.forEach((kind, list) -> {
            if (!list.isEmpty()) {
                action.accept(kind, list);
            }
        });
    }

    public List<Convex> all() {
        List<Convex> all = new ArrayList<>();
        pieces.values().forEach(all::addAll);
        return all;
    }

    /** The least y. */
    public double lowest() {
        return all().stream().mapToDouble(piece -> piece.minY).min().orElse(Double.POSITIVE_INFINITY);
    }

    public double centroid(int axis) {
        return all().stream()
                        .mapToDouble(piece -> piece.area * piece.centroid(axis))
                        .sum()
                / Convex.area(all());
    }
}
