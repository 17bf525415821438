package dev.scree.editor.internal.document;

import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.Material;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** An emitter. */
public record EmitterItem(EmitterDef def) implements ItemContent {
    /** A copy of the definition, with these grains and this rate. */
    public EmitterDef copy(Grains grains, double rate) {
        return EmitterDef.of(grains, rate)
                .at(def.x(), def.y())
                .mouth(def.mouthWidth(), def.mouthHeight())
                .velocity(def.velocityX(), def.velocityY())
                .limit(def.limit());
    }

    public EmitterDef copy() {
        return copy(def.grains(), def.rate());
    }

    @Override
    public String label() {
        return "Emitter";
    }

    @Override
    public Envelope bounds() {
        Envelope bounds = new Envelope(new Coordinate(def.x(), def.y()));
        bounds.expandBy(def.mouthWidth() / 2, def.mouthHeight() / 2);
        return bounds;
    }

    @Override
    public double distanceTo(double x, double y) {
        return bounds().distance(new Envelope(x, x, y, y));
    }

    /** The mouth stays upright. */
    @Override
    public EmitterItem transformed(AffineTransformation map) {
        double[] at = Shapes.apply(map, def.x(), def.y());
        double[] turned = Shapes.apply(
                Shapes.linear(map), def.mouthWidth(), 0, 0, def.mouthHeight(), def.velocityX(), def.velocityY());
        double same = Math.hypot(def.velocityX(), def.velocityY())
                / Math.max(Double.MIN_NORMAL, Math.hypot(turned[4], turned[5]));
        return new EmitterItem(copy().at(at[0], at[1])
                .mouth(Math.hypot(turned[0], turned[1]), Math.hypot(turned[2], turned[3]))
                .velocity(same * turned[4], same * turned[5]));
    }

    @Override
    public EmitterItem withMaterials(UnaryOperator<Material> exchange) {
        return new EmitterItem(copy(FillItem.exchanged(def.grains(), exchange), def.rate()));
    }
}
