package dev.scree.editor.internal.document;

import dev.scree.Material;
import dev.scree.SpriteDef;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Edits of the palette. */
public final class Materials {
    private Materials() {}

    /** Adds a copy of a material under a name like the wanted one. It comes last. */
    public static DocumentState add(DocumentState state, String wanted, Material material) {
        Map<String, Material> palette = new LinkedHashMap<>(state.materials());
        palette.put(freeName(palette, wanted), material.withColor(material.color()));
        return new DocumentState(state.settings(), palette, state.items(), state.nextId());
    }

    /** Changes a material, and its name, wherever it is used. */
    public static DocumentState replace(DocumentState state, String name, String newName, Material material) {
        if (newName.isBlank()
                || newName.contains(",")
                || (!newName.equals(name) && state.materials().containsKey(newName))) {
            throw new IllegalArgumentException("a material needs a name of its own, with no comma");
        }
        Material old = state.material(name);
        Map<String, Material> palette = new LinkedHashMap<>();
        state.materials()
                .forEach((key, value) ->
                        palette.put(key.equals(name) ? newName : key, key.equals(name) ? material : value));
        return state.withMaterials(palette, used -> DocumentState.isSame(used, old) ? material : used);
    }

    public static DocumentState remove(DocumentState state, String name) {
        Material old = state.material(name);
        Map<String, Material> palette = new LinkedHashMap<>(state.materials());
        palette.remove(name);
        if (palette.isEmpty()) {
            throw new IllegalArgumentException("the palette needs one material at least");
        }
        return state.withMaterials(palette, used -> {
            if (DocumentState.isSame(used, old)) {
                throw new IllegalArgumentException("\"" + name + "\" is in use, so it cannot be deleted");
            }
            return used;
        });
    }

    /** Makes each material in use one of the palette's own, and adds those that it lacks. */
    public static DocumentState adoptAll(DocumentState state) {
        Map<String, Material> palette = new LinkedHashMap<>(state.materials());
        IdentityHashMap<Material, Material> adopted = new IdentityHashMap<>();
        return state.withMaterials(
                palette, used -> adopted.computeIfAbsent(used, material -> adopt(palette, material, "")));
    }

    /** The palette's own object for a material from elsewhere: the same, or else an equal one, or else it is added. */
    static Material adopt(Map<String, Material> palette, Material material, String name) {
        if (material.equals(palette.get(name))) {
            return Objects.requireNonNull(palette.get(name));
        }
        Material equal = null;
        for (Material own : palette.values()) {
            equal = DocumentState.isSame(own, material) || (equal == null && own.equals(material)) ? own : equal;
        }
        if (equal == null) {
            palette.put(freeName(palette, name.isEmpty() ? "material" : name), material);
        }
        return equal == null ? material : equal;
    }

    /** Maps the paths of all sprites and textures. */
    public static DocumentState withImages(DocumentState state, UnaryOperator<String> path) {
        DocumentState changed = state;
        for (Map.Entry<String, Material> entry : state.materials().entrySet()) {
            String texture = entry.getValue().texture();
            if (texture != null) {
                Material old = entry.getValue();
                Material moved = old.withTexture(path.apply(texture), old.textureSize());
                Map<String, Material> palette = new LinkedHashMap<>(changed.materials());
                palette.put(entry.getKey(), moved);
                changed = changed.withMaterials(palette, used -> DocumentState.isSame(used, old) ? moved : used);
            }
        }
        return changed.withItems(changed.items().stream()
                .map(item -> {
                    SpriteDef sprite = item.content() instanceof BodyItem bodyItem
                            ? bodyItem.def().sprite()
                            : null;
                    return sprite == null
                            ? item
                            : item.with(((BodyItem) item.content())
                                    .with(def -> def.sprite(sprite.withImage(path.apply(sprite.image())))));
                })
                .toList());
    }

    private static String freeName(Map<String, Material> palette, String wanted) {
        String name = wanted;
        for (int number = 2; palette.containsKey(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }
}
