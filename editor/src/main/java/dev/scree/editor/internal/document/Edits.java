package dev.scree.editor.internal.document;

import dev.scree.JointType;
import dev.scree.Material;
import dev.scree.Part;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Edits of chosen items. Each returns a new draft, or throws an {@link IllegalArgumentException} that says why not. */
public final class Edits {
    /** Each body is an item, and an edit takes time for every item. */
    private static final int MOST_SPLIT = 2000;

    private Edits() {}

    /** Locked items stay. A joint goes with its second body, and each end of a rod or a rope with its own. */
    public static Draft transform(Draft draft, Set<Integer> chosen, AffineTransformation map) {
        if (!(Math.abs(map.getDeterminant()) > 1e-9)) {
            throw new IllegalArgumentException("that would leave no size");
        }
        Set<Integer> ids = draft.among(chosen).stream()
                .filter(item -> !item.locked())
                .map(Item::id)
                .collect(Collectors.toSet());
        AffineTransformation still = new AffineTransformation();
        return draft.withItems(draft.items().stream()
                .map(item -> {
                    if (!ids.contains(item.id())
                            && item.thing() instanceof Tie tie
                            && (ids.contains(tie.a()) || ids.contains(tie.b()))) {
                        return item.with(
                                tie.def().type() == JointType.DISTANCE
                                        ? tie.following(
                                                ids.contains(tie.a()) ? map : still,
                                                ids.contains(tie.b()) ? map : still)
                                        : ids.contains(tie.b()) ? tie.transformed(map) : tie);
                    }
                    return ids.contains(item.id()) ? item.with(item.thing().transformed(map)) : item;
                })
                .toList());
    }

    /** A draft of the chosen items alone, with the joints among them. */
    public static Draft extract(Draft draft, Set<Integer> ids) {
        return draft.withItems(draft.items().stream()
                .filter(item -> ids.contains(item.id()) || item.thing() instanceof Tie)
                .toList());
    }

    /** Adds another draft's items, with ids from {@link Draft#nextId} on, and the materials that they need. */
    public static Draft paste(Draft draft, Draft other) {
        Map<String, Material> palette = new LinkedHashMap<>(draft.materials());
        IdentityHashMap<Material, Material> adopted = new IdentityHashMap<>();
        Set<String> names = draft.items().stream().map(Item::name).collect(Collectors.toCollection(HashSet::new));
        List<Item> items = new ArrayList<>(draft.items());
        int shift = draft.nextId();
        for (Item item : other.items()) {
            Thing thing = item.thing() instanceof Tie tie
                    ? new Tie(tie.def(), tie.a() == Tie.WORLD ? Tie.WORLD : tie.a() + shift, tie.b() + shift)
                    : item.thing()
                            .withMaterials(used -> adopted.computeIfAbsent(
                                    used, material -> Materials.adopt(palette, material, other.nameOf(material))));
            String name = item.name();
            for (int number = 2; !name.isEmpty() && !names.add(name); number++) {
                name = item.name().replaceFirst(" \\d+$", "") + " " + number;
            }
            items.add(new Item(item.id() + shift, name, item.folder(), false, false, thing));
        }
        return new Draft(draft.setup(), palette, items, shift).withItems(items);
    }

    /** Melts the chosen bodies' outlines into one body, which takes the first one's settings. */
    public static Draft join(Draft draft, Set<Integer> ids) {
        List<Item> solids = solids(draft, ids, 2);
        Geometry union =
                solids.stream().map(Edits::area).reduce(Geometry::union).orElseThrow();
        Part first = placed(solids.get(0)).get(0);
        return merge(
                draft,
                solids,
                Shapes.polygons(union).stream().map(first::withShape).toList());
    }

    /** Makes the chosen bodies the parts of one, which takes the first one's settings. */
    public static Draft combine(Draft draft, Set<Integer> ids) {
        List<Item> solids = solids(draft, ids, 2);
        return merge(
                draft,
                solids,
                solids.stream().flatMap(item -> placed(item).stream()).toList());
    }

    /** Makes each of the chosen grains or, with none, each part of the chosen bodies a body of its own. */
    public static Draft split(Draft draft, Set<Integer> ids) {
        List<Item> heaps = draft.among(ids).stream()
                .filter(item -> item.thing() instanceof Heap && !item.locked())
                .toList();
        if (!heaps.isEmpty()) {
            if (heaps.stream()
                            .mapToInt(item ->
                                    ((Heap) item.thing()).pack().grains().size())
                            .sum()
                    > MOST_SPLIT) {
                throw new IllegalArgumentException(
                        "at most " + MOST_SPLIT + " grains can be split into bodies at once");
            }
            return draft.without(heaps.stream().map(Item::id).collect(Collectors.toSet()))
                    .plus(heaps.stream()
                            .flatMap(item -> ((Heap) item.thing()).grains().stream())
                            .map(Solid::new)
                            .toList());
        }
        Draft result = draft;
        for (Item item : solids(draft, ids, 1)) {
            List<Solid> pieces = placed(item).stream()
                    .map(part -> Solid.around(((Solid) item.thing()).def(), List.of(part)))
                    .toList();
            result = result.change(Set.of(item.id()), same -> same.with(pieces.get(0)))
                    .plus(pieces.subList(1, pieces.size()));
        }
        return result;
    }

    /** Cuts the topmost chosen body's outline out of the others, and removes it. */
    public static Draft cut(Draft draft, Set<Integer> ids) {
        List<Item> solids = solids(draft, ids, 2);
        Item knife = solids.get(solids.size() - 1);
        Geometry hole = area(knife);
        Draft result = draft.without(Set.of(knife.id()));
        for (Item item : solids.subList(0, solids.size() - 1)) {
            Solid solid = (Solid) item.thing();
            List<Part> left = new ArrayList<>();
            for (Part part : solid.placed()) {
                Geometry before = Shapes.geometry(part.shape());
                List<Shape> shapes = part.shape().area() > 0 && before.intersects(hole)
                        ? Shapes.polygons(before.difference(hole))
                        : List.of(part.shape());
                shapes.forEach(shape -> left.add(part.withShape(solid.toLocal(shape))));
            }
            result = left.isEmpty()
                    ? result.without(Set.of(item.id()))
                    : result.change(Set.of(item.id()), same -> same.with(solid.with(def -> def.parts(left))));
        }
        return result;
    }

    /** Moves the chosen items to the end, where they are drawn on top, or to the start. */
    public static Draft reorder(Draft draft, Set<Integer> ids, boolean toFront) {
        return draft.withItems(draft.items().stream()
                .sorted(Comparator.comparing(item -> ids.contains(item.id()) == toFront))
                .toList());
    }

    private static Draft merge(Draft draft, List<Item> solids, List<Part> parts) {
        Item first = solids.get(0);
        Set<Integer> gone = solids.stream().skip(1).map(Item::id).collect(Collectors.toSet());
        List<Item> items = new ArrayList<>();
        for (Item item : draft.items()) {
            if (item.thing() instanceof Tie tie) {
                Tie kept = new Tie(
                        tie.def(),
                        gone.contains(tie.a()) ? first.id() : tie.a(),
                        gone.contains(tie.b()) ? first.id() : tie.b());
                items.addAll(kept.a() == kept.b() ? List.of() : List.of(item.with(kept)));
            } else if (!gone.contains(item.id())) {
                items.add(
                        item.id() == first.id() ? item.with(Solid.around(((Solid) item.thing()).def(), parts)) : item);
            }
        }
        return draft.withItems(items);
    }

    private static List<Item> solids(Draft draft, Set<Integer> ids, int least) {
        List<Item> solids = draft.among(ids).stream()
                .filter(item -> item.thing() instanceof Solid && !item.locked())
                .toList();
        if (solids.size() < least) {
            throw new IllegalArgumentException(least == 1 ? "select a body first" : "select two or more bodies first");
        }
        return solids;
    }

    private static List<Part> placed(Item item) {
        return ((Solid) item.thing()).placed();
    }

    private static Geometry area(Item item) {
        if (placed(item).stream().anyMatch(part -> part.shape().area() == 0)) {
            throw new IllegalArgumentException("a chain has no area to join or to cut with");
        }
        return placed(item).stream()
                .map(part -> Shapes.geometry(part.shape()))
                .reduce(Geometry::union)
                .orElseThrow();
    }
}
