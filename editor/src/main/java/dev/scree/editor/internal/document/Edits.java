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

/** Edits of chosen items. Each returns a new state, or throws an {@link IllegalArgumentException} that says why not. */
public final class Edits {
    /** Each body is an item, and an edit takes time for every item. */
    private static final int MOST_SPLIT = 2000;

    private Edits() {}

    /** Locked items stay. A joint goes with its second body, and each end of a rod or a rope with its own. */
    public static DocumentState transform(DocumentState state, Set<Integer> chosen, AffineTransformation map) {
        if (!(Math.abs(map.getDeterminant()) > 1e-9)) {
            throw new IllegalArgumentException("that would leave no size");
        }
        Set<Integer> ids = state.among(chosen).stream()
                .filter(item -> !item.locked())
                .map(Item::id)
                .collect(Collectors.toSet());
        AffineTransformation still = new AffineTransformation();
        return state.withItems(state.items().stream()
                .map(item -> {
                    if (!ids.contains(item.id())
                            && item.content() instanceof JointItem jointItem
                            && (ids.contains(jointItem.a()) || ids.contains(jointItem.b()))) {
                        return item.with(
                                jointItem.def().type() == JointType.DISTANCE
                                        ? jointItem.following(
                                                ids.contains(jointItem.a()) ? map : still,
                                                ids.contains(jointItem.b()) ? map : still)
                                        : ids.contains(jointItem.b()) ? jointItem.transformed(map) : jointItem);
                    }
                    return ids.contains(item.id()) ? item.with(item.content().transformed(map)) : item;
                })
                .toList());
    }

    /** A state of the chosen items alone, with the joints among them. */
    public static DocumentState extract(DocumentState state, Set<Integer> ids) {
        return state.withItems(state.items().stream()
                .filter(item -> ids.contains(item.id()) || item.content() instanceof JointItem)
                .toList());
    }

    /** Adds another state's items, with ids from {@link DocumentState#nextId} on, and the materials that they need. */
    public static DocumentState paste(DocumentState state, DocumentState other) {
        Map<String, Material> palette = new LinkedHashMap<>(state.materials());
        IdentityHashMap<Material, Material> adopted = new IdentityHashMap<>();
        Set<String> names = state.items().stream().map(Item::name).collect(Collectors.toCollection(HashSet::new));
        List<Item> items = new ArrayList<>(state.items());
        int shift = state.nextId();
        for (Item item : other.items()) {
            ItemContent content = item.content() instanceof JointItem jointItem
                    ? new JointItem(
                            jointItem.def(),
                            jointItem.a() == JointItem.WORLD ? JointItem.WORLD : jointItem.a() + shift,
                            jointItem.b() + shift)
                    : item.content()
                            .withMaterials(used -> adopted.computeIfAbsent(
                                    used, material -> Materials.adopt(palette, material, other.nameOf(material))));
            String name = item.name();
            for (int number = 2; !name.isEmpty() && !names.add(name); number++) {
                name = item.name().replaceFirst(" \\d+$", "") + " " + number;
            }
            items.add(new Item(item.id() + shift, name, item.folder(), false, false, content));
        }
        return new DocumentState(state.settings(), palette, items, shift).withItems(items);
    }

    /** Melts the chosen bodies' outlines into one body, which takes the first one's settings. */
    public static DocumentState join(DocumentState state, Set<Integer> ids) {
        List<Item> bodyItems = bodyItems(state, ids, 2);
        Geometry union =
                bodyItems.stream().map(Edits::area).reduce(Geometry::union).orElseThrow();
        Part first = placed(bodyItems.get(0)).get(0);
        return merge(
                state,
                bodyItems,
                Shapes.polygons(union).stream().map(first::withShape).toList());
    }

    /** Makes the chosen bodies the parts of one, which takes the first one's settings. */
    public static DocumentState combine(DocumentState state, Set<Integer> ids) {
        List<Item> bodyItems = bodyItems(state, ids, 2);
        return merge(
                state,
                bodyItems,
                bodyItems.stream().flatMap(item -> placed(item).stream()).toList());
    }

    /** Makes each of the chosen grains or, with none, each part of the chosen bodies a body of its own. */
    public static DocumentState split(DocumentState state, Set<Integer> ids) {
        List<Item> grainsItems = state.among(ids).stream()
                .filter(item -> item.content() instanceof GrainsItem && !item.locked())
                .toList();
        if (!grainsItems.isEmpty()) {
            if (grainsItems.stream()
                            .mapToInt(item -> ((GrainsItem) item.content())
                                    .grainList()
                                    .grains()
                                    .size())
                            .sum()
                    > MOST_SPLIT) {
                throw new IllegalArgumentException(
                        "at most " + MOST_SPLIT + " grains can be split into bodies at once");
            }
            return state.without(grainsItems.stream().map(Item::id).collect(Collectors.toSet()))
                    .plus(grainsItems.stream()
                            .flatMap(item -> ((GrainsItem) item.content()).grains().stream())
                            .map(BodyItem::new)
                            .toList());
        }
        DocumentState result = state;
        for (Item item : bodyItems(state, ids, 1)) {
            List<BodyItem> pieces = placed(item).stream()
                    .map(part -> BodyItem.around(((BodyItem) item.content()).def(), List.of(part)))
                    .toList();
            result = result.change(Set.of(item.id()), same -> same.with(pieces.get(0)))
                    .plus(pieces.subList(1, pieces.size()));
        }
        return result;
    }

    /** Cuts the topmost chosen body's outline out of the others, and removes it. */
    public static DocumentState cut(DocumentState state, Set<Integer> ids) {
        List<Item> bodyItems = bodyItems(state, ids, 2);
        Item knife = bodyItems.get(bodyItems.size() - 1);
        Geometry hole = area(knife);
        DocumentState result = state.without(Set.of(knife.id()));
        for (Item item : bodyItems.subList(0, bodyItems.size() - 1)) {
            BodyItem bodyItem = (BodyItem) item.content();
            List<Part> left = new ArrayList<>();
            for (Part part : bodyItem.placed()) {
                Geometry before = Shapes.geometry(part.shape());
                List<Shape> shapes = part.shape().area() > 0 && before.intersects(hole)
                        ? Shapes.polygons(before.difference(hole))
                        : List.of(part.shape());
                shapes.forEach(shape -> left.add(part.withShape(bodyItem.toLocal(shape))));
            }
            result = left.isEmpty()
                    ? result.without(Set.of(item.id()))
                    : result.change(Set.of(item.id()), same -> same.with(bodyItem.with(def -> def.parts(left))));
        }
        return result;
    }

    /** Moves the chosen items to the end, where they are drawn on top, or to the start. */
    public static DocumentState reorder(DocumentState state, Set<Integer> ids, boolean toFront) {
        return state.withItems(state.items().stream()
                .sorted(Comparator.comparing(item -> ids.contains(item.id()) == toFront))
                .toList());
    }

    private static DocumentState merge(DocumentState state, List<Item> bodyItems, List<Part> parts) {
        Item first = bodyItems.get(0);
        Set<Integer> gone = bodyItems.stream().skip(1).map(Item::id).collect(Collectors.toSet());
        List<Item> items = new ArrayList<>();
        for (Item item : state.items()) {
            if (item.content() instanceof JointItem jointItem) {
                JointItem kept = new JointItem(
                        jointItem.def(),
                        gone.contains(jointItem.a()) ? first.id() : jointItem.a(),
                        gone.contains(jointItem.b()) ? first.id() : jointItem.b());
                items.addAll(kept.a() == kept.b() ? List.of() : List.of(item.with(kept)));
            } else if (!gone.contains(item.id())) {
                items.add(
                        item.id() == first.id()
                                ? item.with(BodyItem.around(((BodyItem) item.content()).def(), parts))
                                : item);
            }
        }
        return state.withItems(items);
    }

    private static List<Item> bodyItems(DocumentState state, Set<Integer> ids, int least) {
        List<Item> bodyItems = state.among(ids).stream()
                .filter(item -> item.content() instanceof BodyItem && !item.locked())
                .toList();
        if (bodyItems.size() < least) {
            throw new IllegalArgumentException(least == 1 ? "select a body first" : "select two or more bodies first");
        }
        return bodyItems;
    }

    private static List<Part> placed(Item item) {
        return ((BodyItem) item.content()).placed();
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
