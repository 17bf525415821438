package dev.scree.scene.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.scree.internal.Limits;
import dev.scree.scene.SceneException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Trees as JSON. It is written with a line for each body, so that scenes give small diffs. */
public final class JsonFormat {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(2 * Limits.NESTING)
                    .build())
            .build();

    private interface Reading<T> {
        T from(JsonParser parser) throws IOException;
    }

    private JsonFormat() {}

    /** The bodies are read in a second pass, since the materials may follow them. */
    public static Document read(String file, byte[] bytes) {
        Node root = parse(file, bytes, parser -> readRoot(file, parser, Document.BODIES));
        return new Document(root, action -> parse(file, bytes, parser -> readBodies(parser, root, action)));
    }

    /** Any JSON object, whole. */
    public static Node readTree(String file, byte[] bytes) {
        return parse(file, bytes, parser -> readRoot(file, parser, null));
    }

    public static byte[] write(Document document) {
        StringBuilder text = new StringBuilder("{");
        for (Node member : document.root.children) {
            append(Node.scalar(member.key()), text.append(text.length() > 1 ? ",\n  " : "\n  "));
            text.append(": ");
            if (member.key().equals(Document.BODIES)) {
                appendLines(document::forEachBody, member, text);
            } else if (member.children.stream().anyMatch(child -> child.kind == Node.Kind.OBJECT)) {
                appendLines(member.children::forEach, member, text);
            } else {
                append(member, text);
            }
        }
        return text.append("\n}\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private static <T> T parse(String file, byte[] bytes, Reading<T> reading) {
        try (JsonParser parser = JSON.createParser(bytes)) {
            try {
                return reading.from(parser);
            } catch (JsonProcessingException e) {
                JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw new SceneException(
                        Node.place(file, at.getLineNr(), at.getColumnNr()) + "not valid JSON: " + cause(e), e);
            }
        } catch (IOException e) {
            throw new SceneException(file + ": not text in UTF-8, UTF-16 or UTF-32", e);
        }
    }

    /** The parser's message, without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        if (e instanceof JsonEOFException || e.getOriginalMessage().startsWith("Unexpected end-of-input")) {
            return "the file ends too early";
        }
        if (e.getOriginalMessage().startsWith("Document nesting depth")) {
            return "values are nested deeper than the limit of " + Limits.NESTING;
        }
        if (e.getOriginalMessage().startsWith("Invalid UTF-8")) {
            return "the text is not UTF-8; save the file in that encoding";
        }
        return e.getOriginalMessage()
                .replaceFirst("(?s)(: enable `| \\(not recognized as one| \\(for \\w+ starting|, from `).*", "")
                .replaceFirst("^([^()]*\\([^()]*\\)[^()]*\\([^()]*)$", "$1)");
    }

    private static Node readRoot(String file, JsonParser parser, @Nullable String leftEmpty) throws IOException {
        if (parser.nextToken() == null) {
            throw new SceneException(file + ": the file is empty", null);
        }
        Node root = start(parser);
        root.file = file;
        root.members();
        long[] room = {SceneFiles.mostValues()};
        while (parser.nextValue() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Node member = start(parser);
            if (key.equals(leftEmpty)) {
                skipBodies(parser, member.under(root, key, 0));
            } else {
                readChildren(parser, member.under(root, key, 0), room);
            }
            root.put(key, member);
        }
        if (parser.nextToken() != null) {
            Node extra = start(parser);
            extra.file = file;
            throw extra.error("more follows after the end of the JSON object");
        }
        return root;
    }

    private static int readBodies(JsonParser parser, Node root, Consumer<Node> action) throws IOException {
        Node list = root.find(Document.BODIES);
        if (list == null) {
            return 0;
        }
        list.items();
        parser.nextToken();
        for (parser.nextValue(); !parser.currentName().equals(Document.BODIES); parser.nextValue()) {
            parser.skipChildren();
        }
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            action.accept(readChildren(
                    parser, start(parser).under(list, null, count++), new long[] {SceneFiles.mostValues()}));
        }
        return count;
    }

    /** The value at which the parser stands, without its children. */
    private static Node start(JsonParser parser) throws IOException {
        Node node =
                switch (parser.currentToken()) {
                    case START_OBJECT -> Node.object();
                    case START_ARRAY -> Node.list();
                    case VALUE_STRING -> Node.scalar(parser.getText());
                    case VALUE_TRUE, VALUE_FALSE -> Node.scalar(parser.getBooleanValue());
                    case VALUE_NUMBER_INT ->
                        parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                                ? Node.scalar(parser.getDoubleValue())
                                : Node.scalar(parser.getLongValue());
                    case VALUE_NUMBER_FLOAT -> Node.scalar(parser.getDoubleValue());
                    default -> Node.scalar(null);
                };
        JsonLocation at = parser.currentTokenLocation();
        node.line = at.getLineNr();
        node.column = at.getColumnNr();
        return node;
    }

    /** Counts them on the way, so that too many are refused before one is made. */
    private static void skipBodies(JsonParser parser, Node list) throws IOException {
        for (int count = 1; list.kind == Node.Kind.LIST && parser.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count > Limits.BODIES) {
                throw list.error("there are more than the limit of " + Limits.BODIES);
            }
            parser.skipChildren();
        }
        parser.skipChildren();
    }

    /** {@code room} holds how many more values the heap can take. */
    private static Node readChildren(JsonParser parser, Node node, long[] room) throws IOException {
        if (--room[0] < 0) {
            throw node.error(SceneFiles.tooLargeForHeap());
        }
        if (parser.getParsingContext().getNestingDepth() > Limits.NESTING) {
            throw node.error("values are nested deeper than the limit of " + Limits.NESTING);
        }
        while (node.kind != Node.Kind.SCALAR && !parser.nextValue().isStructEnd()) {
            Node child = start(parser);
            if (node.kind == Node.Kind.OBJECT) {
                node.put(parser.currentName(), child);
            } else {
                node.add(child);
            }
            readChildren(parser, child, room);
        }
        return node;
    }

    private static void appendLines(Consumer<Consumer<Node>> children, Node parent, StringBuilder text) {
        boolean object = parent.kind == Node.Kind.OBJECT;
        int start = text.append(object ? '{' : '[').length();
        children.accept(child -> appendChild(child, object, text.append(text.length() > start ? ",\n    " : "\n    ")));
        text.append(text.length() > start ? "\n  " : "").append(object ? '}' : ']');
    }

    private static void appendChild(Node child, boolean withKey, StringBuilder text) {
        if (withKey) {
            append(Node.scalar(child.key()), text);
            text.append(": ");
        }
        append(child, text);
    }

    private static void append(Node node, StringBuilder text) {
        if (node.kind != Node.Kind.SCALAR) {
            boolean object = node.kind == Node.Kind.OBJECT;
            text.append(object ? '{' : '[');
            for (int i = 0; i < node.children.size(); i++) {
                appendChild(node.children.get(i), object, text.append(i > 0 ? ", " : ""));
            }
            text.append(object ? '}' : ']');
        } else if (node.value instanceof String string) {
            JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
            text.append('"');
        } else if (node.value instanceof byte[] bytes) {
            text.append('"').append(Base64.getEncoder().encodeToString(bytes)).append('"');
        } else if (node.value instanceof Double number) {
            String digits = NumberOutput.toString(number, true);
            text.append(digits, 0, digits.length() - (digits.endsWith(".0") && !digits.equals("-0.0") ? 2 : 0));
        } else {
            text.append(node.value);
        }
    }
}
