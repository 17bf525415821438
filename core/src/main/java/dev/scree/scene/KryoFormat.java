package dev.scree.scene;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.scree.internal.BytePlanes;
import dev.scree.scene.internal.Document;
import dev.scree.scene.internal.Node;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;

/**
 * Trees as {@code .scree} files. It is the tree that is saved, not the classes of the model: so they can change freely,
 * the JSON twin cannot drift away, and one reader checks both.
 */
final class KryoFormat {
    /** As in PNG, these show a transfer that changed line ends or dropped the top bit. */
    private static final byte[] MAGIC = {(byte) 0x89, 'S', 'C', 'R', 'E', 'E', '\r', '\n'};

    /** The magic, then the format version, the length of the rest and its CRC-32, each as a big-endian int. */
    private static final int HEADER = MAGIC.length + 3 * Integer.BYTES;

    private static final int NODE_ID = 16;

    /** From this version on, the bodies' structure and their numbers are two deflated parts. */
    static final int PACKED_VERSION = 2;

    private KryoFormat() {}

    static boolean recognises(byte[] bytes) {
        return bytes.length >= 6 && Arrays.equals(Arrays.copyOf(bytes, 6), Arrays.copyOf(MAGIC, 6));
    }

    static Document read(String file, byte[] bytes) {
        checkHeader(file, bytes);
        NodeSerializer serializer = new NodeSerializer();
        Kryo kryo = kryo(serializer);
        Input whole = new Input(bytes, HEADER, bytes.length - HEADER);
        Node root = guarded(file, () -> kryo.readObject(whole, Node.class));
        Input input = ByteBuffer.wrap(bytes).getInt(MAGIC.length) < PACKED_VERSION
                ? whole
                : unpack(file, ByteBuffer.wrap(bytes, whole.position(), bytes.length - whole.position()), serializer);
        root.file = file;
        Node list = Node.list().under(root, Document.BODIES, 0);
        return new Document(root, action -> {
            for (int index = 0; !input.end(); index++) {
                action.accept(
                        guarded(file, () -> kryo.readObject(input, Node.class)).under(list, null, index));
            }
        });
    }

    static byte[] write(Document document) {
        NodeSerializer serializer = new NodeSerializer();
        Kryo kryo = kryo(serializer);
        Output output = new Output(1 << 16, -1);
        output.writeBytes(new byte[HEADER]);
        kryo.writeObject(output, document.root);
        if (document.root.get("version").integer() < PACKED_VERSION) {
            document.forEachBody(body -> kryo.writeObject(output, body));
        } else {
            Output structure = new Output(1 << 16, -1);
            Output numbers = new Output(1 << 16, -1);
            serializer.numbersOut = numbers;
            document.forEachBody(body -> kryo.writeObject(structure, body));
            pack(structure, 1, output);
            pack(numbers, Double.BYTES, output);
        }
        byte[] bytes = output.toBytes();
        ByteBuffer.wrap(bytes)
                .put(MAGIC)
                .putInt(document.root.get("version").integer())
                .putInt(bytes.length - HEADER)
                .putInt(checksum(bytes));
        return bytes;
    }

    private static void pack(Output part, int width, Output output) {
        byte[] packed = BytePlanes.pack(part.toBytes(), width);
        output.writeBytes(ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(part.position())
                .putInt(packed.length)
                .array());
        output.writeBytes(packed);
    }

    /** Gives the serializer the bodies' numbers, and returns their structure. */
    private static Input unpack(String file, ByteBuffer in, NodeSerializer serializer) {
        try {
            Input structure = new Input(BytePlanes.unpack(in, 1));
            serializer.numbersIn = new Input(BytePlanes.unpack(in, Double.BYTES));
            return structure;
        } catch (DataFormatException | IllegalArgumentException | BufferUnderflowException e) {
            throw new SceneException(file + ": the file is damaged: its bodies cannot be unpacked", e);
        }
    }

    private static void checkHeader(String file, byte[] bytes) {
        String cause = null;
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER) {
            cause = "the file is cut short";
        } else if (!Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC)) {
            cause = "the file is damaged: its line ends were converted as if it were text";
        } else if (header.getInt(MAGIC.length) > Document.VERSION) {
            cause = Document.tooNew(header.getInt(MAGIC.length));
        } else if (header.getInt(MAGIC.length + 4) > bytes.length - HEADER) {
            cause = "the file is cut short";
        } else if (header.getInt(MAGIC.length) < 1
                || header.getInt(MAGIC.length + 4) != bytes.length - HEADER
                || header.getInt(MAGIC.length + 8) != checksum(bytes)) {
            cause = "the file is damaged: its checksum does not match";
        }
        if (cause != null) {
            throw new SceneException(file + ": " + cause, null);
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, HEADER, bytes.length - HEADER);
        return (int) crc.getValue();
    }

    private static Kryo kryo(NodeSerializer serializer) {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(true);
        kryo.setReferences(false);
        kryo.register(Node.class, serializer, NODE_ID);
        return kryo;
    }

    private static Node guarded(String file, Supplier<Node> reading) {
        try {
            return reading.get();
        } catch (KryoException e) {
            throw new SceneException(file + ": the file is damaged: " + e.getMessage(), e);
        }
    }
}
