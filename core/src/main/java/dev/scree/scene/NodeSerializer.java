package dev.scree.scene;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.scree.internal.Limits;
import dev.scree.scene.internal.Node;
import dev.scree.scene.internal.SceneFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node is a tag and its content. A key is its number in the order of first use, followed by its text on that first use.
 * Every count is checked against the bytes that are left before anything is allocated for it.
 */
final class NodeSerializer extends Serializer<Node> {
    private static final int NULL = 0,
            FALSE = 1,
            TRUE = 2,
            WHOLE = 3,
            NUMBER = 4,
            TEXT = 5,
            BYTES = 6,
            LIST = 7,
            OBJECT = 8,
            GRAIN = 9;

    private final List<String> keys = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** Where the numbers with a fraction go and come from, if not with the rest. */
    @Nullable
    Output numbersOut;

    @Nullable
    Input numbersIn;

    /** How many more values the heap can take. */
    private long room;

    @Override
    public void write(Kryo kryo, Output output, Node node) {
        if (node.kind != Node.Kind.SCALAR) {
            output.writeByte(node.kind == Node.Kind.OBJECT ? OBJECT : LIST);
            output.writeVarInt(node.children.size(), true);
            for (Node child : node.children) {
                if (node.kind == Node.Kind.OBJECT) {
                    writeKey(output, child.key());
                }
                write(kryo, output, child);
            }
        } else if (node.value instanceof Double number) {
            output.writeByte(NUMBER);
            (numbersOut == null ? output : numbersOut).writeDouble(number);
        } else if (node.value instanceof PackedGrain grain) {
            output.writeByte(GRAIN);
            output.writeVarInt(grain.back, true);
            output.writeVarInt(grain.numbers.length, true);
            Objects.requireNonNull(numbersOut).writeDoubles(grain.numbers, 0, grain.numbers.length);
        } else if (node.value instanceof Number whole) {
            output.writeByte(WHOLE);
            output.writeVarLong(whole.longValue(), false);
        } else if (node.value instanceof String text) {
            output.writeByte(TEXT);
            writeBytes(output, text.getBytes(StandardCharsets.UTF_8));
        } else if (node.value instanceof byte[] bytes) {
            output.writeByte(BYTES);
            writeBytes(output, bytes);
        } else {
            output.writeByte(node.value == null ? NULL : node.flag() ? TRUE : FALSE);
        }
    }

    @Override
    public Node read(Kryo kryo, Input input, Class<? extends Node> type) {
        room = SceneFiles.mostValues();
        return read(input, 0);
    }

    private Node read(Input input, int depth) {
        if (--room < 0) {
            throw new KryoException(SceneFiles.tooLargeForHeap() + ", at byte " + input.position());
        }
        int tag = input.readByte();
        return switch (tag) {
            case NULL -> Node.scalar(null);
            case FALSE, TRUE -> Node.scalar(tag == TRUE);
            case WHOLE -> Node.scalar(input.readVarLong(false));
            case NUMBER -> Node.scalar((numbersIn == null ? input : numbersIn).readDouble());
            case GRAIN -> Node.scalar(readGrain(input));
            case TEXT -> Node.scalar(readText(input));
            case BYTES -> Node.scalar(input.readBytes(readCount(input)));
            case LIST, OBJECT -> readChildren(input, tag == LIST ? Node.list() : Node.object(), depth);
            default -> throw new KryoException("unknown tag " + tag + " at byte " + (input.position() - 1));
        };
    }

    private PackedGrain readGrain(Input input) {
        int back = input.readVarInt(true);
        int count = input.readVarInt(true);
        if (numbersIn == null || count < 0 || count > 3 + 2 * Limits.CORNERS) {
            throw new KryoException("a grain at byte " + input.position() + " has no place there, or too many numbers");
        }
        return new PackedGrain(back, numbersIn.readDoubles(count));
    }

    private Node readChildren(Input input, Node node, int depth) {
        if (depth == Limits.NESTING) {
            throw new KryoException(
                    "values are nested more than " + Limits.NESTING + " deep at byte " + input.position());
        }
        for (int left = readCount(input); left > 0; left--) {
            if (node.kind == Node.Kind.OBJECT) {
                node.put(readKey(input), read(input, depth + 1));
            } else {
                node.add(read(input, depth + 1));
            }
        }
        return node;
    }

    private void writeKey(Output output, String key) {
        int fresh = numbers.size();
        int number = numbers.computeIfAbsent(key, unused -> fresh);
        output.writeVarInt(number, true);
        if (number == fresh) {
            writeBytes(output, key.getBytes(StandardCharsets.UTF_8));
        }
    }

    private String readKey(Input input) {
        int number = input.readVarInt(true);
        if (number < 0 || number > keys.size()) {
            throw new KryoException("unknown key at byte " + input.position());
        }
        if (number == keys.size()) {
            keys.add(readText(input));
        }
        return keys.get(number);
    }

    private static void writeBytes(Output output, byte[] bytes) {
        output.writeVarInt(bytes.length, true);
        output.writeBytes(bytes);
    }

    private static String readText(Input input) {
        return new String(input.readBytes(readCount(input)), StandardCharsets.UTF_8);
    }

    private static int readCount(Input input) {
        int count = input.readVarInt(true);
        if (count < 0 || count > input.limit() - input.position()) {
            throw new KryoException("a count at byte " + input.position() + " reaches past the end");
        }
        return count;
    }
}
