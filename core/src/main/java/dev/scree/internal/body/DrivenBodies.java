package dev.scree.internal.body;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.StateStream;

/** The dynamic bodies whose velocity the game has changed in the last few frames. */
public final class DrivenBodies {
    /** The bits of {@link BodyRecord#drivenFrames} that are kept. */
    private static final int REMEMBERED = 0b11111;

    private final Array<BodyRecord> all = new Array<>();

    public int count() {
        return all.size;
    }

    /** The body may have been removed since. */
    public BodyRecord get(int index) {
        return all.get(index);
    }

    /** Whether a body was driven in two frames in a row. That lasts for three more frames, in which a push dies away. */
    public static boolean isPushing(BodyRecord body) {
        return (body.drivenFrames & (body.drivenFrames >> 1)) != 0 && !body.removed;
    }

    /** Notes that a body is driven in the coming frame. */
    public void add(BodyRecord body) {
        add(body, 1);
    }

    public void endFrame() {
        int kept = 0;
        for (int i = 0; i < all.size; i++) {
            BodyRecord body = all.get(i);
            body.drivenFrames = (body.drivenFrames << 1) & REMEMBERED;
            all.set(kept, body);
            kept += body.drivenFrames == 0 ? 0 : 1;
        }
        all.truncate(kept);
    }

    public void clear() {
        all.forEach(body -> body.drivenFrames = 0);
        all.clear();
    }

    void transfer(StateStream stream, BodyRecord[] records) {
        IntArray slotsAndFrames = new IntArray();
        for (int i = 0; i < all.size; i++) {
            if (!all.get(i).removed) {
                slotsAndFrames.add(all.get(i).slot, all.get(i).drivenFrames);
            }
        }
        stream.list(slotsAndFrames);
        if (stream.reading) {
            clear();
            for (int i = 0; i < slotsAndFrames.size; i += 2) {
                add(records[slotsAndFrames.get(i)], slotsAndFrames.get(i + 1));
            }
        }
    }

    private void add(BodyRecord body, int frames) {
        if (body.isDynamic()) {
            if (body.drivenFrames == 0) {
                all.add(body);
            }
            body.drivenFrames |= frames;
        }
    }
}
