package dev.scree.internal.persist;

import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.StateStream;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * A world's state in its two parts, and their bytes. The physical part opens in every later release. The exact part holds the
 * engine's orders, caches and schedules; only the engine that wrote it reads it, to go on bit for bit.
 */
public final class SavedState {
    /** Raise this with every change to the results of the step, or to what a {@code transfer} method of the engine holds. */
    public static final int ENGINE = 3;

    private static final int LAYOUT = 2;

    /** Deflate never packs tighter than this. */
    private static final long DENSEST = 1032;

    public final PhysicalState physical;
    public final byte @Nullable [] exact;

    public SavedState(PhysicalState physical, byte @Nullable [] exact) {
        this.physical = physical;
        this.exact = exact;
    }

    /**
     * Reads any released layout.
     *
     * @throws IllegalArgumentException if the bytes are damaged, or need a newer release
     */
    public static SavedState fromBytes(byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        if (length < Integer.BYTES || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
            throw new IllegalArgumentException("the snapshot is damaged: its checksum does not match");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.LITTLE_ENDIAN);
        int layout = in.getInt();
        if (layout > LAYOUT) {
            throw new IllegalArgumentException(
                    "a snapshot of layout " + layout + " needs a newer Scree; this one reads " + LAYOUT);
        }
        try {
            Checks.between("its layout", layout, 1, LAYOUT);
            SavedState state = layout == 1 ? new SavedState(new LayoutOneReader(in).read(), null) : read(in);
            state.physical.check();
            return state;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the snapshot is damaged: " + e.getMessage(), e);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | DataFormatException e) {
            throw new IllegalArgumentException("the snapshot is damaged: its parts do not fit together", e);
        }
    }

    public byte[] toBytes() {
        return pack(physicalBytes(), ENGINE, exact == null ? new byte[0] : exact);
    }

    /** The physical part, before it is packed. */
    public byte[] physicalBytes() {
        StateStream stream = new StateStream(1024 + 108L * physical.bodies.count + 40L * physical.contacts.count);
        physical.transfer(stream);
        return stream.bytes();
    }

    /** Puts two parts together, the exact one as that of a given engine. */
    public static byte[] pack(byte[] physicalPart, int engine, byte[] exactPart) {
        byte[] first = deflate(physicalPart);
        byte[] second = deflate(exactPart);
        ByteBuffer out = ByteBuffer.allocate(7 * Integer.BYTES + first.length + second.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(LAYOUT).putInt(physicalPart.length).putInt(first.length).put(first);
        out.putInt(engine).putInt(exactPart.length).putInt(second.length).put(second);
        return out.order(ByteOrder.BIG_ENDIAN)
                .putInt(checksum(out.array(), out.position()))
                .array();
    }

    private static SavedState read(ByteBuffer in) throws DataFormatException {
        PhysicalState physical = new PhysicalState();
        physical.transfer(new StateStream(inflate(in)));
        byte[] exact = in.getInt() == ENGINE ? inflate(in) : new byte[0];
        return new SavedState(physical, exact.length == 0 ? null : exact);
    }

    /** The first bytes of all 4-byte words go first, then the second ones, and so on: in a column of numbers, those are alike. */
    private static byte[] deflate(byte[] raw) {
        byte[] planes = raw.clone();
        for (int plane = 0, words = raw.length / 4; plane < 4; plane++) {
            for (int word = 0; word < words; word++) {
                planes[plane * words + word] = raw[4 * word + plane];
            }
        }
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(planes);
            deflater.finish();
            ByteArrayOutputStream out = new ByteArrayOutputStream(raw.length / 2);
            byte[] chunk = new byte[1 << 16];
            while (!deflater.finished()) {
                out.write(chunk, 0, deflater.deflate(chunk));
            }
            return out.toByteArray();
        } finally {
            deflater.end();
        }
    }

    private static byte[] inflate(ByteBuffer in) throws DataFormatException {
        int length = in.getInt();
        byte[] packed = new byte[Checks.between("the packed length of a part", in.getInt(), 0, in.remaining())];
        in.get(packed);
        byte[] planes = new byte
                [Checks.between(
                        "the length of a part", length, 0, (int) Math.min(Limits.FILE_BYTES, DENSEST * packed.length))];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            if (inflater.inflate(planes) != length) {
                throw new DataFormatException("a part is cut short");
            }
        } finally {
            inflater.end();
        }
        byte[] raw = planes.clone();
        for (int plane = 0, words = length / 4; plane < 4; plane++) {
            for (int word = 0; word < words; word++) {
                raw[4 * word + plane] = planes[plane * words + word];
            }
        }
        return raw;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
