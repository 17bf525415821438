package dev.scree.scene.internal.tiled;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.Node;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** Reads Tiled's JSON into the shape of its XML, so that one importer serves both. */
final class TiledJson {
    private TiledJson() {}

    static TiledElement read(FileHandle file, byte[] bytes) {
        Node root = JsonFormat.readTree(file.path(), bytes);
        return element(root.refine("map", "type", Node::text), root, file);
    }

    /** Adds to {@code owner} the custom properties in a list. Before Tiled 1.2 they were the members of an object. */
    static void addProperties(TiledElement owner, Node properties) {
        TiledElement list = owner.child("properties");
        for (Node each : properties.children) {
            list.children.add(
                    properties.kind == Node.Kind.LIST ? typed("property", each, owner.file) : member(each, owner.file));
        }
    }

    private static TiledElement element(String tag, Node node, FileHandle file) {
        TiledElement element = new TiledElement(tag, file, node.line, node.column);
        // XML keeps a layer's tiles, and how they are packed, in a child of its own.
        TiledElement data = tag.equals("layer") ? element.child("data") : element;
        for (Node member : node.members()) {
            String key = member.key();
            switch (member.isNull() ? "" : key) {
                case "" -> {}
                case "data" -> readTiles(member, data.text);
                case "encoding", "compression" -> data.attributes.put(key, member.text());
                case "chunks" -> member.items().forEach(chunk -> data.children.add(element("chunk", chunk, file)));
                case "layers" -> member.items().forEach(layer -> element.children.add(layer(layer, file)));
                case "tilesets", "tiles", "objects" -> {
                    String itemTag = key.substring(0, key.length() - 1);
                    member.items().forEach(item -> element.children.add(element(itemTag, item, file)));
                }
                case "properties" -> addProperties(element, member);
                case "polygon", "polyline" -> element.child(key).attributes.put("points", points(member));
                case "ellipse", "capsule", "point" -> {
                    if (member.flag()) {
                        element.child(key);
                    }
                }
                default -> {
                    if (member.kind == Node.Kind.OBJECT) {
                        element.children.add(element(key, member, file));
                    } else if (member.kind == Node.Kind.LIST) {
                        element.child(key);
                    } else {
                        element.attributes.put(key, String.valueOf(member.value));
                    }
                }
            }
        }
        moveImageToChild(element);
        return element;
    }

    private static TiledElement layer(Node layer, FileHandle file) {
        return element(layer.get("type").text().replace("tilelayer", "layer"), layer, file);
    }

    private static void moveImageToChild(TiledElement owner) {
        if (owner.attributes.containsKey("image")) {
            Map<String, String> image = owner.child("image").attributes;
            String[] names = {
                "image", "source", "imagewidth", "width", "imageheight", "height", "transparentcolor", "trans"
            };
            for (int i = 0; i < names.length; i += 2) {
                image.put(names[i + 1], owner.string(names[i]));
                owner.attributes.remove(names[i]);
            }
        }
    }

    /** A property, a list's item or a member of a project's class, each of which states its type beside its value. */
    private static TiledElement typed(String tag, Node node, FileHandle file) {
        TiledElement property = new TiledElement(tag, file, node.line, node.column);
        for (String key : Arrays.asList("name", "type", "propertytype", "propertyType")) {
            node.with(key, value -> property.attributes.put(key.toLowerCase(Locale.ROOT), value.text()));
        }
        node.with("value", value -> setValue(property, value));
        return property;
    }

    /** A member in a class's value, which states no type. */
    private static TiledElement member(Node node, FileHandle file) {
        TiledElement property = new TiledElement("property", file, node.line, node.column);
        property.attributes.put("name", node.key());
        setValue(property, node);
        return property;
    }

    private static void setValue(TiledElement property, Node value) {
        if (value.kind == Node.Kind.OBJECT) {
            property.attributes.put("type", "class");
            addProperties(property, value);
        } else if (value.kind == Node.Kind.LIST) {
            property.attributes.put("type", "list");
            for (Node item : value.items()) {
                boolean typed = item.kind == Node.Kind.OBJECT && item.find("type") != null;
                property.children.add(typed ? typed("item", item, property.file) : member(item, property.file));
            }
        } else if (value.value != null) {
            property.attributes.put("value", value.value.toString());
        }
    }

    private static String points(Node list) {
        StringBuilder points = new StringBuilder();
        for (Node point : list.items()) {
            points.append(point.get("x").number())
                    .append(',')
                    .append(point.get("y").number())
                    .append(' ');
        }
        return points.toString();
    }

    private static void readTiles(Node tiles, StringBuilder text) {
        if (tiles.isText()) {
            text.append(tiles.text());
        } else {
            tiles.items().forEach(gid -> text.append(gid.whole()).append(','));
        }
    }
}
