package dev.scree.scene.internal;

import dev.scree.scene.SceneException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value of the tree that both scene formats hold: an object, a list, text, a number, a flag or bytes. It knows where it
 * stands, so that every complaint about it names the place.
 */
public final class Node {
    public enum Kind {
        OBJECT,
        LIST,
        /** A String, Double, Long, Boolean or byte[]; or null. */
        SCALAR
    }

    private static final int LONGEST_PATH = 120;

    public final Kind kind;
    public final @Nullable Object value;
    public final List<Node> children;

    /** The file, on the root. */
    public String file = "";

    /** 0 where the format has no lines. */
    public int line;

    public int column;

    private @Nullable Node parent;

    /** The key in the parent object; null in a list. */
    private @Nullable String key;

    private int index;

    private Node(Kind kind, @Nullable Object value) {
        this.kind = kind;
        this.value = value;
        children = kind == Kind.SCALAR ? Collections.emptyList() : new ArrayList<>(kind == Kind.LIST ? 2 : 6);
    }

    public static Node object() {
        return new Node(Kind.OBJECT, null);
    }

    public static Node list() {
        return new Node(Kind.LIST, null);
    }

    public static Node scalar(@Nullable Object value) {
        return new Node(Kind.SCALAR, value);
    }

    /** A list of numbers, with null for an infinite one. */
    public static Node numbers(double... values) {
        Node list = list();
        for (double value : values) {
            list.add(scalar(Double.isInfinite(value) ? null : value));
        }
        return list;
    }

    public Node add(Node item) {
        children.add(item.under(this, null, children.size()));
        return this;
    }

    public Node put(String name, Node member) {
        children.add(member.under(this, name, 0));
        return this;
    }

    /** Puts a scalar, unless it is what a reader assumes anyway. */
    public Node put(String name, @Nullable Object scalar, @Nullable Object usual) {
        return Objects.equals(scalar, usual) ? this : put(name, scalar(scalar));
    }

    /** Puts a pair of numbers, unless both are 0. */
    public Node putPair(String name, double x, double y) {
        return Double.compare(x, 0) == 0 && Double.compare(y, 0) == 0 ? this : put(name, numbers(x, y));
    }

    /** Puts a list or an object, unless it is empty. */
    public Node putSome(String name, Node member) {
        return member.children.isEmpty() ? this : put(name, member);
    }

    /** Says where this stands, without making the parent hold on to it. */
    public Node under(Node parent, @Nullable String key, int index) {
        this.parent = parent;
        this.key = key;
        this.index = index;
        return this;
    }

    public String key() {
        return key == null ? "" : key;
    }

    /** Checks that this is an object with no other keys than these. */
    public Node withKeys(String... known) {
        for (Node member : members()) {
            if (!Arrays.asList(known).contains(member.key)) {
                throw member.error("unknown key \"" + member.key + "\"; expected " + String.join(", ", known));
            }
        }
        return this;
    }

    public List<Node> members() {
        expect(kind == Kind.OBJECT, "an object");
        return children;
    }

    public List<Node> items() {
        expect(kind == Kind.LIST, "a list");
        return children;
    }

    public boolean isNull() {
        return kind == Kind.SCALAR && value == null;
    }

    /** The value of a key, or null if it is missing or null. */
    public @Nullable Node find(String name) {
        for (Node member : members()) {
            if (name.equals(member.key) && !member.isNull()) {
                return member;
            }
        }
        return null;
    }

    public Node get(String name) {
        Node member = find(name);
        if (member == null) {
            throw error("\"" + name + "\" is missing");
        }
        return member;
    }

    /** Hands over the value of a key if there is one. A refusal by the API becomes an error at that value. */
    public void with(String name, Consumer<Node> action) {
        Node member = find(name);
        if (member != null) {
            member.checked(() -> {
                action.accept(member);
                return member;
            });
        }
    }

    /** As {@link #with}, for each item of a list. */
    public void withEach(String name, Consumer<Node> action) {
        with(name, list -> list.items().forEach(action));
    }

    /** As {@link #with}, for immutable things: returns what {@code change} makes of the value, or else the thing itself. */
    public <T> T refine(T thing, String name, Function<Node, T> change) {
        Node member = find(name);
        return member == null ? thing : member.checked(() -> change.apply(member));
    }

    /** Turns a refusal by the API into an error at this value. */
    public <T> T checked(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public boolean isText() {
        return value instanceof String;
    }

    public String text() {
        expect(isText(), "text in quotes");
        return String.valueOf(value);
    }

    public boolean flag() {
        expect(value instanceof Boolean, "true or false");
        return Boolean.TRUE.equals(value);
    }

    public boolean flag(String name) {
        return refine(false, name, Node::flag);
    }

    /** Bytes, which JSON holds as Base64. */
    public byte[] bytes() {
        return value instanceof byte[] bytes
                ? bytes
                : checked(() -> Base64.getDecoder().decode(text()));
    }

    public double number() {
        double number = value instanceof Number found ? found.doubleValue() : Double.NaN;
        expect(Double.isFinite(number), value instanceof Number ? "a finite number" : "a number");
        return number;
    }

    public double number(String name, double otherwise) {
        return refine(otherwise, name, Node::number);
    }

    public long whole() {
        if (value instanceof Long whole) {
            return whole;
        }
        expect(number() == Math.rint(number()) && Math.abs(number()) < 1e15, "a whole number of at most 18 digits");
        return (long) number();
    }

    public int integer() {
        expect(whole() == (int) whole(), "a whole number up to " + Integer.MAX_VALUE);
        return (int) whole();
    }

    /** The items of a list that must have exactly {@code count} numbers. */
    public List<Node> tuple(int count) {
        expect(kind == Kind.LIST && children.size() == count, "a list of " + count + " numbers");
        return children;
    }

    public double x() {
        return tuple(2).get(0).number();
    }

    public double y() {
        return tuple(2).get(1).number();
    }

    /** x and y of each pair in a list. */
    public double[] points() {
        double[] points = new double[2 * items().size()];
        Arrays.setAll(
                points,
                i -> i % 2 == 0 ? children.get(i / 2).x() : children.get(i / 2).y());
        return points;
    }

    /** The constant whose {@link #nameOf name} is this text. */
    public <E extends Enum<E>> E choice(E[] choices) {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            names.add(nameOf(choice));
        }
        expect(names.contains(text()), "one of " + String.join(", ", names));
        return choices[names.indexOf(text())];
    }

    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public SceneException error(String cause) {
        String whole = path();
        String path = whole.length() > LONGEST_PATH ? whole.substring(0, LONGEST_PATH) + "..." : whole;
        return new SceneException(place(root().file, line, column) + (path.isEmpty() ? "" : path + ": ") + cause, null);
    }

    public static String place(String file, int line, int column) {
        return file + (line > 0 ? ":" + line + ":" + column : "") + ": ";
    }

    private Node root() {
        return parent == null ? this : parent.root();
    }

    private void expect(boolean holds, String expected) {
        if (!holds) {
            throw error("expected " + expected + ", but found " + describe());
        }
    }

    private String describe() {
        String text = value instanceof byte[] ? "bytes" : String.valueOf(value);
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return switch (kind) {
            case OBJECT -> "an object";
            case LIST -> "a list of " + children.size();
            case SCALAR -> isText() ? "\"" + shown + "\"" : shown;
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
