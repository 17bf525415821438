package dev.scree.internal.paging;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.LongArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Boxes;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Page;
import dev.scree.internal.body.Pages;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.edit.BodyEdits;
import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.Block;
import dev.scree.internal.step.WorldState;

/**
 * Decides which sleeping grains are in the engine's arrays. Those that have slept longest go into {@link Page pages},
 * and a page comes back before anything that moves can reach it. Only the simulation and the game's changes move a
 * page, and never a query, so paging is as deterministic as the step.
 */
public final class Pager {
    /** So many sleepers stay in the arrays. */
    public int residentSleepers = Tuning.RESIDENT_SLEEPERS;

    private final WorldState state;
    private final Bodies bodies;
    private final Pages pages;
    private final ActiveBlocks active;
    private final PageReader reader;
    private final PageWriter writer;
    private final Array<Page> wanted = new Array<>();
    /** The frame in which each idle block last moved, and its index. */
    private final LongArray idle = new LongArray();

    private final LongArray cells = new LongArray();
    /** For each block in which something moves, the box that those bodies can reach. */
    private final FloatArray busy = new FloatArray();

    private final Rectangle box = new Rectangle();

    public Pager(WorldState state, BodyEdits edits, NarrowPhase narrowPhase) {
        this.state = state;
        bodies = state.bodies;
        pages = bodies.pages;
        active = state.blocks.active;
        reader = new PageReader(state, edits, narrowPhase);
        writer = new PageWriter(state, edits);
    }

    /** Brings back the pages that reach into a box. */
    public void load(double left, double bottom, double right, double top) {
        want(left, bottom, right, top);
        loadWanted();
    }

    /** Brings a body back, if it is in a page. */
    public void load(BodyRecord body) {
        if (body.page != null) {
            wanted.add(body.page);
            loadWanted();
        }
    }

    /** Brings back all that may touch some fixtures. To be called before those change, and after. */
    public void loadAround(Fixture... fixtures) {
        Boxes boxes = state.broadPhase.boxes;
        for (int i = 0; pages.count() > 0 && i < fixtures.length; i++) {
            int id = fixtures[i].id;
            if (!boxes.isEmpty(id)) {
                want(
                        Boxes.finite(boxes.bound(id, Boxes.MIN_X)),
                        Boxes.finite(boxes.bound(id, Boxes.MIN_Y)),
                        Boxes.finite(boxes.bound(id, Boxes.MAX_X)),
                        Boxes.finite(boxes.bound(id, Boxes.MAX_Y)));
            }
        }
        loadWanted();
    }

    public void loadAll() {
        for (int index = 0; index < pages.count(); index++) {
            wanted.add(pages.get(index));
        }
        loadWanted();
    }

    /** Called before each frame. */
    public void loadPagesInReach() {
        if (pages.count() == 0) {
            return;
        }
        state.findActiveBlocks();
        for (int place = 0; place < active.count(); place++) {
            for (int slot = active.get(place).from(); slot < active.get(place).to(); slot++) {
                if (isRestless(slot)) {
                    double x = bodies.x(slot);
                    double y = bodies.y(slot);
                    double reach = reach(slot) + pages.margin() / 2;
                    want(x - reach, y - reach, x + reach, y + reach);
                }
            }
        }
        loadWanted();
    }

    /** Called after each frame. */
    public void storeOldestSleepers() {
        idle.clear();
        int surplus = -residentSleepers;
        for (int index = 0; index < state.blocks.count(); index++) {
            Block block = state.blocks.get(index);
            if (block.mobile) {
                block.schedule.lastMoved = state.frames;
                block.schedule.paged = false;
            } else if (!block.schedule.paged) {
                idle.add((block.schedule.lastMoved << 24) | index);
                surplus += block.to() - block.from();
            }
        }
        if (surplus > 0) {
            idle.sort();
            findBusy();
        }
        for (int i = 0; surplus > 0 && i < idle.size; i++) {
            Block block = state.blocks.get((int) idle.get(i) & 0xffffff);
            block.schedule.paged = true;
            surplus -= block.to() - block.from();
            pageOut(block);
        }
    }

    /** Whether a body moves, may begin to, or is a sleeper under strain. */
    private boolean isRestless(int slot) {
        return bodies.isMobile(slot)
                || bodies.sleep.strainTime(slot) > 0
                || (bodies.grain(slot) == Bodies.COMPLEX && bodies.record(slot).speedChange > 0);
    }

    /** How far from its centre a body can act within a frame. What it strikes can fly off at twice its speed. */
    private double reach(int slot) {
        double speed = bodies.grain(slot) == Bodies.COMPLEX ? bodies.record(slot).speedChange : 0;
        for (int axis = 0; axis < 2; axis++) {
            speed += Math.abs(bodies.velocity(slot, axis))
                    + Math.abs(bodies.externalAcceleration(slot, axis)) * Tuning.FRAME;
        }
        return bodies.radius(slot) + 2 * speed * Tuning.FRAME;
    }

    private void want(double left, double bottom, double right, double top) {
        for (int index = pages.next(0, left, bottom, right, top);
                index >= 0;
                index = pages.next(index + 1, left, bottom, right, top)) {
            if (!wanted.contains(pages.get(index), true)) {
                wanted.add(pages.get(index));
            }
        }
    }

    private void loadWanted() {
        if (wanted.notEmpty()) {
            reader.read(wanted);
            wanted.clear();
        }
    }

    private void findBusy() {
        busy.clear();
        for (int place = 0; place < active.count(); place++) {
            boolean any = false;
            for (int slot = active.get(place).from(); slot < active.get(place).to(); slot++) {
                if (isRestless(slot)) {
                    float reach = (float) reach(slot);
                    float x = (float) bodies.x(slot);
                    float y = (float) bodies.y(slot);
                    (any ? box : box.set(x, y, 0, 0))
                            .merge(x - reach, y - reach)
                            .merge(x + reach, y + reach);
                    any = true;
                }
            }
            if (any) {
                busy.add(box.x, box.y, box.x + box.width, box.y + box.height);
            }
        }
    }

    /** Writes the pages of the cells that a block has grains in, unless something moves near them. */
    private void pageOut(Block block) {
        if (pages.count() == 0) {
            pages.side = Tuning.PAGE_SIDE * meanSize(block);
        }
        cells.clear();
        for (int slot = block.from(); pages.side > 0 && slot < block.to(); slot++) {
            long cell = Pages.cell(bodies.x(slot), bodies.y(slot), pages.side);
            if (bodies.grain(slot) >= 0 && !cells.contains(cell)) {
                cells.add(cell);
            }
        }
        for (int i = 0; i < cells.size; i++) {
            if (!pages.has(cells.get(i)) && !isBusy(cells.get(i))) {
                writer.write(cells.get(i));
            }
        }
    }

    /** The gap is wider than the one at which a page comes back, so that none goes to and fro. */
    private boolean isBusy(long cell) {
        double gap = 3 * pages.margin();
        double left = pages.corner(cell, 0);
        double bottom = pages.corner(cell, 1);
        for (int i = 0; i < busy.size; i += 4) {
            if (busy.get(i) <= left + pages.side + gap
                    && busy.get(i + 1) <= bottom + pages.side + gap
                    && busy.get(i + 2) >= left - gap
                    && busy.get(i + 3) >= bottom - gap) {
                return true;
            }
        }
        return false;
    }

    /** Of a block's plain grains; 0 if it has none. */
    private double meanSize(Block block) {
        double sum = 0;
        int count = 0;
        for (int slot = block.from(); slot < block.to(); slot++) {
            if (bodies.grain(slot) >= 0) {
                sum += bodies.size(slot);
                count++;
            }
        }
        return sum / Math.max(1, count);
    }
}
