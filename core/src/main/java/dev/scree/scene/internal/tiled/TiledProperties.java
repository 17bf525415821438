package dev.scree.scene.internal.tiled;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.internal.Limits;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Flattens custom properties to text. A class's members become {@code loot.gold}, and a list's items {@code drops.0}.
 * Tiled saves only the values that differ from a class's defaults, so those come from the project.
 */
final class TiledProperties {
    private final FileHandle map;
    private final Map<String, TiledElement> classes;

    /** The ids that properties of the type "object" point to. */
    final Set<String> referenced = new HashSet<>();

    /** The classes whose defaults are being added, since a spoilt project may put a class inside itself. */
    private final Set<String> open = new HashSet<>();

    TiledProperties(TiledElement map, TiledReport report) {
        this.map = map.file;
        classes = TiledProject.classes(map, report);
    }

    /** The properties of the owners over those inherited. Later owners count for more, and the last class holds. */
    Map<String, String> of(Map<String, String> inherited, TiledElement... owners) {
        Map<String, String> properties = new LinkedHashMap<>(inherited);
        addDefaults(TiledElement.classOf(owners), "", properties);
        for (TiledElement owner : owners) {
            addAll(owner, "", properties);
        }
        return properties;
    }

    private void addDefaults(String className, String prefix, Map<String, String> properties) {
        TiledElement declared = classes.get(className);
        if (declared != null) {
            if (!open.add(className) || open.size() > Limits.NESTING) {
                throw declared.error("the class \"" + className + "\" contains itself, or is nested too deep");
            }
            addAll(declared, prefix, properties);
            open.remove(className);
        }
    }

    private void addAll(TiledElement owner, String prefix, Map<String, String> properties) {
        for (TiledElement list : owner.all("properties")) {
            for (TiledElement property : list.all("property")) {
                add(property, prefix + property.string("name"), properties);
            }
        }
    }

    private void add(TiledElement property, String key, Map<String, String> properties) {
        String value = property.attributes.getOrDefault("value", property.text.toString());
        switch (property.string("type")) {
            case "class" -> {
                // Members that are inherited have had their defaults already.
                Map<String, String> defaults = new LinkedHashMap<>();
                addDefaults(property.string("propertytype"), key + ".", defaults);
                defaults.forEach(properties::putIfAbsent);
                addAll(property, key + ".", properties);
            }
            case "list" -> {
                properties.keySet().removeIf(other -> other.startsWith(key + "."));
                for (int i = 0; i < property.children.size(); i++) {
                    add(property.children.get(i), key + "." + i, properties);
                }
            }
            case "file" -> properties.put(key, value.isEmpty() ? "" : property.pathFrom(map, value));
            case "object" -> {
                referenced.add(value);
                properties.put(key, value);
            }
            default -> properties.put(key, value);
        }
        if (properties.size() > Limits.PROPERTIES) {
            throw property.error("there are more than the limit of " + Limits.PROPERTIES + " properties");
        }
    }
}
