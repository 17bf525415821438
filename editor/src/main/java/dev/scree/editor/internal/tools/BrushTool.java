package dev.scree.editor.internal.tools;

import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.PhysicsWorld;
import dev.scree.WorldDef;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Filling;
import dev.scree.editor.internal.document.Heap;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Shapes;
import dev.scree.editor.internal.document.Solid;
import dev.scree.editor.internal.document.Thing;
import dev.scree.editor.internal.fields.Field;
import dev.scree.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Paints grains where there is room, or rubs out grains and fills. A stroke is one step. */
public final class BrushTool extends Tool {
    private static final int MOST_IN_A_DAB = 5000;

    private final boolean erases;
    private double radius = 0.8;
    private Coordinate lastDab = new Coordinate();
    private long dabs;

    public BrushTool(Bench bench, boolean erases) {
        super(bench);
        this.erases = erases;
    }

    @Override
    public String hint() {
        return erases ? "Drag over grains or fills to rub them out." : "Drag to paint grains wherever there is room.";
    }

    @Override
    public boolean usesGrains() {
        return !erases;
    }

    @Override
    void pressed() {
        lastDab = pointer;
        dab(pointer);
    }

    @Override
    void dragging() {
        double stride = Math.max(radius / 2, bench.pixel);
        while (lastDab.distance(pointer) > stride) {
            lastDab = new LineSegment(lastDab, pointer).pointAlong(stride / lastDab.distance(pointer));
            dab(lastDab);
        }
    }

    @Override
    void released() {
        bench.document.commit(erases ? "Erase grains" : "Paint grains");
    }

    @Override
    public void draw(Sketch sketch) {
        sketch.shape(Shape.disc(radius).moved(pointer.x, pointer.y), erases ? Sketch.WRONG : Sketch.CHOSEN);
    }

    @Override
    public void addFields(List<Field> fields) {
        options(fields).number("Brush radius", "m", tool -> radius, (tool, value) -> {
            radius = positive(value);
            return tool;
        });
    }

    private void dab(Coordinate at) {
        Draft draft = bench.document.shown();
        bench.document.attempt(erases ? erased(draft, at) : painted(draft, at));
    }

    private Draft painted(Draft draft, Coordinate at) {
        PhysicsWorld nearby = new PhysicsWorld(new WorldDef().threads(1));
        Item target = null;
        for (Item item : draft.items()) {
            if (item.thing() instanceof Solid solid && solid.distanceTo(at.x, at.y) < radius) {
                nearby.add(solid.def());
            } else if (item.thing() instanceof Heap heap) {
                heap.select(at.x, at.y, radius, true).grains().forEach(nearby::add);
                boolean ours = item.id() >= bench.draft().nextId()
                        || bench.document.selection().contains(item.id());
                target = ours && item.isInReach() && heap.place().isIdentity() ? item : target;
            }
        }
        int before = nearby.bodies().size();
        nearby.fill(
                Shape.disc(radius).moved(at.x, at.y),
                bench.grains().withSeed(bench.grains().seed() + dabs++),
                MOST_IN_A_DAB);
        List<BodyDef> fresh =
                nearby.bodies().stream().skip(before).map(Body::toDef).toList();
        if (fresh.isEmpty() || target == null) {
            return fresh.isEmpty() ? draft : draft.plus(List.of(Heap.of(fresh)));
        }
        Heap heap = (Heap) target.thing();
        return draft.change(
                Set.of(target.id()), item -> item.with(new Heap(heap.pack().plus(fresh), heap.place())));
    }

    private Draft erased(Draft draft, Coordinate at) {
        List<Item> kept = new ArrayList<>();
        List<Thing> splitOff = new ArrayList<>();
        for (Item item : draft.items()) {
            List<? extends Thing> left = item.isInReach() ? erased(item.thing(), at) : List.of(item.thing());
            left.stream().limit(1).forEach(thing -> kept.add(item.with(thing)));
            left.stream().skip(1).forEach(splitOff::add);
        }
        return draft.withItems(kept).plus(splitOff);
    }

    private List<? extends Thing> erased(Thing thing, Coordinate at) {
        if (thing instanceof Heap heap) {
            Heap left = heap.select(at.x, at.y, radius, false);
            return left.pack().grains().isEmpty() ? List.of() : List.of(left);
        }
        if (thing instanceof Filling filling && filling.distanceTo(at.x, at.y) < radius) {
            Geometry left = Shapes.geometry(filling.fill().region())
                    .difference(Shapes.JTS.createPoint(at).buffer(radius, 4));
            return Shapes.polygons(left).stream().map(filling::withRegion).toList();
        }
        return List.of(thing);
    }
}
