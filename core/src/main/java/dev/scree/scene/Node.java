package dev.scree.scene;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows where it stands, so that every complaint about it names the place. */
final class Node {
    private final String file;
    private final @Nullable Node parent;

    /** The key in the parent object; null in a list. */
    private final @Nullable String key;

    private final int index;
    private final int line;
    private final int column;
    private final JsonToken kind;
    private final List<Node> children = new ArrayList<>(0);
    private String text = "";

    /** Takes the value at which the parser stands, without its children. */
    Node(String file, JsonParser parser, @Nullable Node parent, int index) throws IOException {
        this.file = file;
        this.parent = parent;
        this.index = index;
        key = parent != null && parent.kind == JsonToken.START_OBJECT ? parser.currentName() : null;
        line = parser.currentTokenLocation().getLineNr();
        column = parser.currentTokenLocation().getColumnNr();
        kind = parser.currentToken();
        if (kind.isScalarValue()) {
            text = parser.getText();
        }
    }

    /** Moves to the next child and takes it without its own children; returns null after the last. */
    @Nullable
    Node nextChild(JsonParser parser, int place) throws IOException {
        return !kind.isStructStart() || parser.nextValue().isStructEnd() ? null : new Node(file, parser, this, place);
    }

    /** Reads all that is inside this value. */
    Node readChildren(JsonParser parser) throws IOException {
        for (Node child = nextChild(parser, 0); child != null; child = nextChild(parser, children.size())) {
            children.add(child.readChildren(parser));
        }
        return this;
    }

    void add(Node child) {
        children.add(child);
    }

    String key() {
        return key == null ? "" : key;
    }

    /** Checks that this is an object with no other keys than these. */
    Node withKeys(String... known) {
        for (Node member : members()) {
            if (!Arrays.asList(known).contains(member.key)) {
                throw member.error("unknown key \"" + member.key + "\"; expected " + String.join(", ", known));
            }
        }
        return this;
    }

    List<Node> members() {
        expect(kind == JsonToken.START_OBJECT, "an object");
        return children;
    }

    List<Node> items() {
        expect(kind == JsonToken.START_ARRAY, "a list");
        return children;
    }

    /** The value of a key, or null if it is missing or null. */
    @Nullable
    Node find(String name) {
        for (Node member : members()) {
            if (name.equals(member.key) && member.kind != JsonToken.VALUE_NULL) {
                return member;
            }
        }
        return null;
    }

    Node get(String name) {
        Node member = find(name);
        if (member == null) {
            throw error("\"" + name + "\" is missing");
        }
        return member;
    }

    /** Hands over the value of a key if there is one. A refusal by the API becomes an error at that value. */
    void with(String name, Consumer<Node> action) {
        Node member = find(name);
        if (member != null) {
            member.checked(() -> {
                action.accept(member);
                return member;
            });
        }
    }

    /** Turns a refusal by the API into an error at this value. */
    <T> T checked(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    boolean isText() {
        return kind == JsonToken.VALUE_STRING;
    }

    String text() {
        expect(isText(), "text in quotes");
        return text;
    }

    double number() {
        expect(kind.isNumeric(), "a number");
        double value = Double.parseDouble(text);
        expect(Double.isFinite(value), "a finite number");
        return value;
    }

    double number(String name, double otherwise) {
        Node member = find(name);
        return member == null ? otherwise : member.number();
    }

    long whole() {
        if (kind == JsonToken.VALUE_NUMBER_INT && text.length() <= 18) {
            return Long.parseLong(text);
        }
        double value = number();
        expect(value == Math.rint(value) && Math.abs(value) < 1e15, "a whole number of at most 18 digits");
        return (long) value;
    }

    int integer() {
        long value = whole();
        expect(value == (int) value, "a whole number up to " + Integer.MAX_VALUE);
        return (int) value;
    }

    /** The items of a list that must have exactly {@code count} numbers. */
    List<Node> tuple(int count) {
        if (kind != JsonToken.START_ARRAY || children.size() != count) {
            throw error("expected a list of " + count + " numbers, but found " + describe());
        }
        return children;
    }

    double x() {
        return tuple(2).get(0).number();
    }

    double y() {
        return tuple(2).get(1).number();
    }

    /** The constant whose name, in lower case, is this text. */
    <E extends Enum<E>> E choice(E[] choices) {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            names.add(choice.name().toLowerCase(Locale.ROOT));
        }
        expect(names.contains(text()), "one of " + String.join(", ", names));
        return choices[names.indexOf(text)];
    }

    SceneException error(String cause) {
        String path = path();
        return new SceneException(place(file, line, column) + (path.isEmpty() ? "" : path + ": ") + cause, null);
    }

    static String place(String file, int line, int column) {
        return file + ":" + line + ":" + column + ": ";
    }

    private void expect(boolean holds, String expected) {
        if (!holds) {
            throw error("expected " + expected + ", but found " + describe());
        }
    }

    private String describe() {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return switch (kind) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list of " + children.size();
            case VALUE_STRING -> "\"" + shown + "\"";
            default -> shown;
        };
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return key == null ? above + "[" + index + "]" : above.isEmpty() ? key : above + "." + key;
    }
}
