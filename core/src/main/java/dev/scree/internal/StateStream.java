package dev.scree.internal;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongArray;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * The bytes of a snapshot, being written or read. Each method writes its argument and returns it, or ignores it and
 * returns what it reads. So one method of a class both saves and restores it, and the two cannot drift apart.
 */
public final class StateStream {
    public final boolean reading;
    private ByteBuffer buffer;

    /** A stream to write, with room for so many bytes at first. */
    public StateStream(int expectedBytes) {
        reading = false;
        buffer = ByteBuffer.allocate(expectedBytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A stream to read. Reading past its end throws a {@link java.nio.BufferUnderflowException}. */
    public StateStream(byte[] bytes) {
        reading = true;
        buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A copy with a CRC-32 at its end. */
    public static byte[] seal(byte[] bytes) {
        return ByteBuffer.allocate(bytes.length + Integer.BYTES)
                .put(bytes)
                .putInt(checksum(bytes, bytes.length))
                .array();
    }

    /** The reverse of {@link #seal}. */
    public static byte[] unseal(byte[] sealed) {
        int length = sealed.length - Integer.BYTES;
        if (length < 0 || ByteBuffer.wrap(sealed).getInt(length) != checksum(sealed, length)) {
            throw new IllegalArgumentException("the snapshot is damaged: its checksum does not match");
        }
        return Arrays.copyOf(sealed, length);
    }

    public byte[] bytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    public int value(int value) {
        if (reading) {
            return buffer.getInt();
        }
        room(Integer.BYTES).putInt(value);
        return value;
    }

    public long value(long value) {
        if (reading) {
            return buffer.getLong();
        }
        room(Long.BYTES).putLong(value);
        return value;
    }

    public double value(double value) {
        return Double.longBitsToDouble(value(Double.doubleToRawLongBits(value)));
    }

    public boolean value(boolean value) {
        return value(value ? 1 : 0) != 0;
    }

    /** A number of things that follow, so it is safe to allocate that many. */
    public int count(int count) {
        int value = value(count);
        return reading ? Checks.between("a count", value, 0, buffer.remaining() / Integer.BYTES) : value;
    }

    /** A number that the reader knows already, and that must agree. */
    public void expect(String name, int expected) {
        int found = value(expected);
        if (found != expected) {
            throw new IllegalArgumentException(name + " is " + expected + ", but the snapshot has " + found);
        }
    }

    public void values(double[] values, int count) {
        if (reading) {
            buffer.asDoubleBuffer().get(values, 0, count);
        } else {
            room(Double.BYTES * count).asDoubleBuffer().put(values, 0, count);
        }
        seek(buffer.position() + Double.BYTES * count);
    }

    public void values(float[] values, int count) {
        if (reading) {
            buffer.asFloatBuffer().get(values, 0, count);
        } else {
            room(Float.BYTES * count).asFloatBuffer().put(values, 0, count);
        }
        seek(buffer.position() + Float.BYTES * count);
    }

    public void values(int[] values, int count) {
        if (reading) {
            buffer.asIntBuffer().get(values, 0, count);
        } else {
            room(Integer.BYTES * count).asIntBuffer().put(values, 0, count);
        }
        seek(buffer.position() + Integer.BYTES * count);
    }

    private void values(long[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = value(values[i]);
        }
    }

    public void list(IntArray list) {
        int size = count(list.size);
        values(list.setSize(size), size);
    }

    public void list(LongArray list) {
        int size = count(list.size);
        values(list.setSize(size), size);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            int used = buffer.position();
            buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), used + used / 2 + bytes))
                    .order(ByteOrder.LITTLE_ENDIAN);
            seek(used);
        }
        return buffer;
    }

    /** Through Buffer, since ByteBuffer's own position(int) is missing on Android. */
    private void seek(int position) {
        ((Buffer) buffer).position(position);
    }
}
