package dev.scree.editor.internal.tools;

import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.Part;
import dev.scree.editor.internal.document.Drain;
import dev.scree.editor.internal.document.Filling;
import dev.scree.editor.internal.document.Solid;
import dev.scree.editor.internal.document.Spout;
import dev.scree.scene.Fill;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;

/** Drags out a fill, an emitter, a sink or a sensor. A click fills a hollow, or places a small emitter. */
public final class RegionTool extends Tool {
    public enum Kind {
        FILL,
        EMITTER,
        SINK,
        SENSOR
    }

    private static final double RATE = 60;

    private final Kind kind;

    public RegionTool(Bench bench, Kind kind) {
        super(bench);
        this.kind = kind;
    }

    @Override
    public String hint() {
        return switch (kind) {
            case FILL -> "Click inside a funnel or a hollow to fill it up to there, or drag a rectangle.";
            case EMITTER -> "Click where grains should pour from, or drag out the mouth.";
            case SINK -> "Drag a rectangle. Whatever falls into it is removed.";
            case SENSOR -> "Drag a rectangle. The game hears what enters and leaves it.";
        };
    }

    @Override
    public boolean usesGrains() {
        return kind == Kind.FILL || kind == Kind.EMITTER;
    }

    @Override
    void released() {
        Envelope box = dragBox();
        boolean sized = dragged && box.getArea() > 0;
        if (!sized && !usesGrains()) {
            throw new IllegalArgumentException("hold the button down and drag, to give it a size");
        }
        Grains grains =
                bench.grains().withSeed(bench.grains().seed() + bench.draft().nextId());
        add(
                "Add " + kind.name().toLowerCase(Locale.ROOT),
                switch (kind) {
                    case FILL ->
                        new Filling(new Fill(
                                sized ? shapeOf(box) : Hollows.around(bench.draft(), start),
                                grains,
                                Integer.MAX_VALUE));
                    case EMITTER ->
                        new Spout(EmitterDef.of(grains, RATE)
                                .at((box.getMinX() + box.getMaxX()) / 2, (box.getMinY() + box.getMaxY()) / 2)
                                .mouth(
                                        sized ? box.getWidth() : 4 * grains.maxDiameter(),
                                        sized ? box.getHeight() : 2 * grains.maxDiameter())
                                .velocity(0, -10 * grains.maxDiameter()));
                    case SINK -> new Drain(shapeOf(box));
                    case SENSOR ->
                        Solid.around(
                                BodyDef.fixed(),
                                List.of(Part.of(shapeOf(box))
                                        .withSensor(true)
                                        .withMaterial(bench.materialFor(BodyType.STATIC))));
                });
    }

    @Override
    public void draw(Sketch sketch) {
        if (down && dragged) {
            sketch.box(dragBox(), Sketch.CHOSEN);
        }
    }
}
