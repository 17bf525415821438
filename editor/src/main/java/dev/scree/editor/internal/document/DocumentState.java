package dev.scree.editor.internal.document;

import dev.scree.Material;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * One state of the document. Immutable: an edit makes a new state that shares all it leaves alone, and undo goes back to
 * the old one. Later items are drawn over earlier ones. Each material that an item uses is one of the palette's own objects.
 */
public record DocumentState(SceneSettings settings, Map<String, Material> materials, List<Item> items, int nextId) {
    public static DocumentState empty() {
        Map<String, Material> materials = new LinkedHashMap<>();
        materials.put("sand", Material.SAND);
        materials.put("wall", Material.of(2.7, 0.6, 0.1).withColor(0x4a5972));
        materials.put("stone", Material.STONE);
        materials.put("wood", Material.WOOD);
        materials.put("steel", Material.STEEL);
        materials.put("rubber", Material.RUBBER);
        materials.put("ice", Material.ICE);
        materials.put(
                "wet sand",
                Material.SAND.withCohesion(200).withRollingResistance(0.1).withColor(0xa98a58));
        return new DocumentState(new SceneSettings(), materials, List.of(), 0);
    }

    /** Two names may stand for equal materials, which are then edited apart. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isSame(Object one, @Nullable Object other) {
        return one == other;
    }

    public DocumentState with(SceneSettings changed) {
        return new DocumentState(changed, materials, items, nextId);
    }

    /** Joints whose bodies are gone go too. */
    public DocumentState withItems(List<Item> changed) {
        Set<Integer> bodyItems = new HashSet<>(Set.of(JointItem.WORLD));
        changed.stream().filter(item -> item.content() instanceof BodyItem).forEach(item -> bodyItems.add(item.id()));
        List<Item> kept = changed.stream()
                .filter(item -> !(item.content() instanceof JointItem jointItem)
                        || (bodyItems.contains(jointItem.a()) && bodyItems.contains(jointItem.b())))
                .toList();
        return new DocumentState(
                settings,
                materials,
                kept,
                Math.max(nextId, kept.stream().mapToInt(Item::id).max().orElse(-1) + 1));
    }

    /** Adds items, with ids from {@link #nextId} on. */
    public DocumentState plus(List<? extends ItemContent> contents) {
        List<Item> all = new ArrayList<>(items);
        contents.forEach(
                content -> all.add(new Item(nextId + all.size() - items.size(), "", "", false, false, content)));
        return withItems(all);
    }

    public DocumentState change(Set<Integer> ids, UnaryOperator<Item> change) {
        return new DocumentState(
                settings,
                materials,
                items.stream()
                        .map(item -> ids.contains(item.id()) ? change.apply(item) : item)
                        .toList(),
                nextId);
    }

    public DocumentState without(Set<Integer> ids) {
        return withItems(items.stream().filter(item -> !ids.contains(item.id())).toList());
    }

    public List<Item> among(Set<Integer> ids) {
        return items.stream().filter(item -> ids.contains(item.id())).toList();
    }

    public @Nullable Item find(int id) {
        return items.stream().filter(item -> item.id() == id).findFirst().orElse(null);
    }

    /** What the mouse can reach within {@code near} of a point: joints first, then bodies, then the rest, the topmost first. */
    public List<Item> at(double x, double y, double near) {
        List<Item> found = new ArrayList<>(items.stream()
                .filter(item -> item.isInReach() && item.content().distanceTo(x, y) <= near)
                .toList());
        Collections.reverse(found);
        found.sort(Comparator.comparingInt(item -> item.content() instanceof JointItem
                ? 0
                : item.content() instanceof EmitterItem ? 1 : item.content() instanceof BodyItem ? 2 : 3));
        return found;
    }

    public static Envelope bounds(List<Item> items) {
        Envelope bounds = new Envelope();
        items.forEach(item -> bounds.expandToInclude(item.content().bounds()));
        return bounds;
    }

    public String nameOf(Material material) {
        return materials.entrySet().stream()
                .filter(entry -> isSame(entry.getValue(), material))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    public Material material(String name) {
        Material material = materials.get(name);
        if (material == null) {
            throw new IllegalArgumentException(
                    "no material is named \"" + name + "\"; there are " + String.join(", ", materials.keySet()));
        }
        return material;
    }

    /** Sets the palette, and exchanges the materials of every item. */
    public DocumentState withMaterials(Map<String, Material> palette, UnaryOperator<Material> exchange) {
        return new DocumentState(
                settings,
                palette,
                items.stream()
                        .map(item -> item.with(item.content().withMaterials(exchange)))
                        .toList(),
                nextId);
    }
}
