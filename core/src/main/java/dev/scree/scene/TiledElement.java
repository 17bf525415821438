package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.internal.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** An element of a Tiled map, tileset or template. Tiled's JSON is read into the shape of its XML, so one importer serves both. */
final class TiledElement {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d{1,2})?");

    final String tag;
    final FileHandle file;
    final Map<String, String> attributes = new LinkedHashMap<>();
    final List<TiledElement> children = new ArrayList<>();
    final StringBuilder text = new StringBuilder(0);

    private final int line;
    private final int column;

    TiledElement(String tag, FileHandle file, int line, int column) {
        this.tag = tag;
        this.file = file;
        this.line = line;
        this.column = column;
    }

    static TiledElement read(FileHandle file) {
        byte[] bytes = SceneFiles.read(file);
        for (byte first : bytes) {
            if (first == '{') {
                Node root = JsonFormat.readTree(file.path(), bytes);
                return fromJson(root.refine("map", "type", Node::text), root, file);
            } else if (first == '<') {
                return fromXml(file, bytes);
            }
        }
        throw new SceneException(file.path() + ": not a Tiled file: it is neither XML nor JSON", null);
    }

    /** Reads a tileset or a template that this names. A device or a pipe could block for ever. */
    TiledElement follow(FileHandle named) {
        if (named.file().exists() && !named.file().isFile()) {
            throw error(named.path() + " is not a plain file");
        }
        try {
            return read(named);
        } catch (SceneException e) {
            throw new SceneException(where() + ": " + e.getMessage(), e);
        }
    }

    /** A copy that takes from a template's object whatever it does not say itself. */
    TiledElement over(TiledElement template) {
        TiledElement merged = new TiledElement(tag, file, line, column);
        merged.attributes.putAll(template.attributes);
        merged.attributes.putAll(attributes);
        merged.children.addAll(template.children);
        merged.children.addAll(children);
        return merged;
    }

    List<TiledElement> all(String childTag) {
        List<TiledElement> found = new ArrayList<>(children);
        found.removeIf(child -> !child.tag.equals(childTag));
        return found;
    }

    /** The last child with this tag, or null. */
    @Nullable
    TiledElement find(String childTag) {
        List<TiledElement> found = all(childTag);
        return found.isEmpty() ? null : found.get(found.size() - 1);
    }

    /** Empty if the attribute is missing. */
    String string(String name) {
        return attributes.getOrDefault(name, "");
    }

    /** 0 if the attribute is missing. */
    double number(String name) {
        return string(name).isEmpty() ? 0 : parse(name, string(name));
    }

    double parse(String name, String value) {
        if (value.length() > 100 || !NUMBER.matcher(value.trim()).matches()) {
            throw error(
                    name + " must be a number, but is \"" + value.substring(0, Math.min(40, value.length())) + "\"");
        }
        return Double.parseDouble(value);
    }

    /** The custom properties, over those that are inherited. */
    Map<String, String> properties(Map<String, String> inherited) {
        Map<String, String> properties = new LinkedHashMap<>(inherited);
        for (TiledElement list : all("properties")) {
            for (TiledElement property : list.all("property")) {
                properties.put(
                        property.string("name"), property.attributes.getOrDefault("value", property.text.toString()));
            }
        }
        return properties;
    }

    /** The file and the line, and what this is. */
    String where() {
        String name = string("name").isEmpty() ? string("id") : "\"" + string("name") + "\"";
        return Node.place(file.path(), line, column) + (tag + " " + name).trim();
    }

    SceneException error(String cause) {
        return new SceneException(where() + ": " + cause, null);
    }

    private TiledElement child(String childTag) {
        TiledElement child = new TiledElement(childTag, file, line, column);
        children.add(child);
        return child;
    }

    private static TiledElement fromJson(String tag, Node node, FileHandle file) {
        TiledElement element = new TiledElement(tag, file, node.line, node.column);
        // XML keeps a layer's tiles, and how they are packed, in a child of its own.
        TiledElement data = tag.equals("layer") ? element.child("data") : element;
        for (Node member : node.members()) {
            String key = member.key();
            switch (key) {
                case "data" -> data.readJsonTiles(member);
                case "encoding", "compression" -> data.attributes.put(key, member.text());
                case "chunks" -> member.items().forEach(chunk -> data.children.add(fromJson("chunk", chunk, file)));
                case "layers" ->
                    member.items()
                            .forEach(layer -> element.children.add(
                                    fromJson(layer.get("type").text().replace("tilelayer", "layer"), layer, file)));
                case "tilesets", "tiles", "objects" ->
                    member.items()
                            .forEach(item ->
                                    element.children.add(fromJson(key.substring(0, key.length() - 1), item, file)));
                case "properties" -> {
                    TiledElement list = element.child(key);
                    member.items().forEach(property -> list.children.add(fromJson("property", property, file)));
                }
                case "polygon", "polyline" -> {
                    StringBuilder points = new StringBuilder();
                    member.items()
                            .forEach(point -> points.append(point.get("x").number())
                                    .append(',')
                                    .append(point.get("y").number())
                                    .append(' '));
                    element.child(key).attributes.put("points", points.toString());
                }
                case "ellipse", "capsule", "point" -> {
                    if (member.flag()) {
                        element.child(key);
                    }
                }
                default -> {
                    if (member.kind == Node.Kind.OBJECT) {
                        element.children.add(fromJson(key, member, file));
                    } else if (member.value != null) {
                        element.attributes.put(key, member.value.toString());
                    }
                }
            }
        }
        return element;
    }

    private void readJsonTiles(Node tiles) {
        if (tiles.isText()) {
            text.append(tiles.text());
        } else {
            tiles.items().forEach(gid -> text.append(gid.whole()).append(','));
        }
    }

    private static TiledElement fromXml(FileHandle file, byte[] bytes) {
        Builder builder = new Builder(file);
        try {
            XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
            reader.setContentHandler(builder);
            reader.setErrorHandler(builder);
            reader.setEntityResolver((publicId, systemId) -> new InputSource(new ByteArrayInputStream(new byte[0])));
            reader.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
            // An editor that saves as UTF-16 marks that, but leaves the declaration saying UTF-8.
            boolean wide = bytes.length > 1 && bytes[0] + bytes[1] == (byte) 0xfe + (byte) 0xff;
            reader.parse(
                    wide
                            ? new InputSource(new StringReader(new String(bytes, StandardCharsets.UTF_16)))
                            : new InputSource(new ByteArrayInputStream(bytes)));
            return builder.open.get(0).children.get(0);
        } catch (SAXParseException e) {
            throw new SceneException(
                    Node.place(file.path(), e.getLineNumber(), e.getColumnNumber()) + "not valid XML: "
                            + e.getMessage(),
                    e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new SceneException(file.path() + ": not valid XML: " + e.getMessage(), e);
        }
    }

    /** Old maps name a DTD, which is not fetched. Entities are refused. */
    private static final class Builder extends DefaultHandler2 {
        final List<TiledElement> open = new ArrayList<>();
        private @Nullable Locator locator;
        private long room = SceneFiles.mostValues() / 3;

        Builder(FileHandle file) {
            open.add(new TiledElement("", file, 0, 0));
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            this.locator = locator;
        }

        @Override
        public void startElement(String uri, String local, String name, Attributes attributes) throws SAXException {
            if (open.size() > Limits.NESTING) {
                throw new SAXParseException("elements are nested more than " + Limits.NESTING + " deep", locator);
            }
            if (--room < 0) {
                throw new SAXParseException(SceneFiles.tooLargeForHeap(), locator);
            }
            TiledElement parent = open.get(open.size() - 1);
            TiledElement element =
                    new TiledElement(name, parent.file, locator == null ? 0 : locator.getLineNumber(), 1);
            for (int i = 0; i < attributes.getLength(); i++) {
                element.attributes.put(attributes.getQName(i), attributes.getValue(i));
            }
            parent.children.add(element);
            open.add(element);
        }

        @Override
        public void endElement(String uri, String local, String name) {
            open.remove(open.size() - 1);
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            open.get(open.size() - 1).text.append(characters, start, length);
        }

        @Override
        public void internalEntityDecl(String name, String value) throws SAXException {
            throw new SAXParseException("entities are not allowed", locator);
        }

        @Override
        public void externalEntityDecl(String name, @Nullable String publicId, String systemId) throws SAXException {
            internalEntityDecl(name, systemId);
        }
    }
}
