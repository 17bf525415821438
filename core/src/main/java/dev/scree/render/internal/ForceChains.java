package dev.scree.render.internal;

import com.badlogic.gdx.math.Vector2;
import dev.scree.Body;
import dev.scree.BodyType;
import dev.scree.Contact;
import dev.scree.PhysicsWorld;
import java.util.function.Consumer;

/** Draws the contacts that carry more than their share, as lines from centre to centre that widen with the force. */
final class ForceChains {
    /** The weakest and the strongest force shown, as multiples of the mean. */
    private static final double WEAKEST = 0.6;

    private static final double STRONGEST = 5;

    private final Triangles triangles;
    private final Consumer<Contact> weigh = this::weigh;
    private final Consumer<Contact> draw = this::draw;
    private final Vector2 lag = new Vector2();
    private double sum;
    private int count;
    private float pixel;

    ForceChains(Triangles triangles) {
        this.triangles = triangles;
    }

    void draw(PhysicsWorld world, float pixel) {
        this.pixel = pixel;
        sum = 0;
        count = 0;
        world.forEachContact(weigh);
        world.forEachContact(draw);
    }

    private void draw(Contact contact) {
        double strength = contact.normalForce() * count / sum;
        if (strength > WEAKEST) {
            double share = Math.min(1, (strength - WEAKEST) / (STRONGEST - WEAKEST));
            Body a = contact.bodyA();
            Body b = contact.bodyB();
            boolean toCenter = b.type() == BodyType.DYNAMIC && b.mass() < 20 * a.mass();
            // Contacts belong to the last frame, and bodies are drawn a little before it.
            a.drawPosition(lag).sub((float) a.x(), (float) a.y());
            float widest = (float) Math.min(8, 0.6 * Math.sqrt(a.shape(0).area()) / pixel);
            triangles.line(
                    (float) a.centerX() + lag.x,
                    (float) a.centerY() + lag.y,
                    (float) (toCenter ? b.centerX() : contact.x()) + lag.x,
                    (float) (toCenter ? b.centerY() : contact.y()) + lag.y,
                    (float) (widest * (0.1 + 0.9 * share)),
                    pixel,
                    Palette.force(share));
        }
    }

    private void weigh(Contact contact) {
        sum += contact.normalForce();
        count++;
    }
}
