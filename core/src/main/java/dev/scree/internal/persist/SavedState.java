package dev.scree.internal.persist;

import dev.scree.internal.BytePlanes;
import dev.scree.internal.Checks;
import dev.scree.internal.StateStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/**
 * A world's state in its two parts, and their bytes. The physical part opens in every later release. The exact part holds the
 * engine's orders, caches and schedules; only the engine that wrote it reads it, to go on bit for bit.
 */
public final class SavedState {
    /** Raise this with every change to the results of the step, or to what a {@code transfer} method of the engine holds. */
    public static final int ENGINE = 6;

    private static final int LAYOUT = 2;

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

    /** The physical part alone, as {@link PhysicalState#makeLevel} leaves it. That changes this state. */
    public byte[] toLevelBytes() {
        physical.makeLevel();
        return new SavedState(physical, null).toBytes();
    }

    /** The physical part, before it is packed. */
    public byte[] physicalBytes() {
        StateStream stream = new StateStream(1024 + 108L * physical.bodies.count + 40L * physical.contacts.count);
        physical.transfer(stream);
        return stream.bytes();
    }

    /** Puts two parts together, the exact one as that of a given engine. */
    public static byte[] pack(byte[] physicalPart, int engine, byte[] exactPart) {
        byte[] first = BytePlanes.pack(physicalPart, Integer.BYTES);
        byte[] second = BytePlanes.pack(exactPart, Integer.BYTES);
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
        physical.transfer(new StateStream(BytePlanes.unpack(in, Integer.BYTES)));
        byte[] exact = in.getInt() == ENGINE ? BytePlanes.unpack(in, Integer.BYTES) : new byte[0];
        return new SavedState(physical, exact.length == 0 ? null : exact);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
