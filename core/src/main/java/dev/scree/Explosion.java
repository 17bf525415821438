package dev.scree;

import com.badlogic.gdx.utils.Array;
import dev.scree.internal.Checks;
import dev.scree.internal.narrowphase.Hull;
import dev.scree.internal.state.Fixture;

/** A blast that pushes each body by the width that it shows to the centre. Nothing shelters behind anything else. */
final class Explosion {
    private Explosion() {}

    static void apply(PhysicsWorld world, double x, double y, double radius, double impulsePerLength) {
        Array<Body> bodies = world.query().circle(x, y, Checks.positive("radius", radius), new Array<>());
        Checks.finite("impulsePerLength", impulsePerLength);
        Hull hull = new Hull();
        for (int i = 0; i < bodies.size; i++) {
            Body body = bodies.get(i);
            double dx = body.centerX() - x;
            double dy = body.centerY() - y;
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (body.type() != BodyType.DYNAMIC || distance == 0) {
                continue;
            }
            double left = Double.NEGATIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (Fixture fixture : body.record.fixtures) {
                world.solver.fixtures.place(hull, fixture.id, world.solver.bodies, x, y);
                left = Math.max(left, hull.extent(-dy / distance, dx / distance));
                right = Math.max(right, hull.extent(dy / distance, -dx / distance));
            }
            double impulse = impulsePerLength * (left + right) * (1 - Math.max(0, body.distanceTo(x, y)) / radius);
            body.applyImpulse(impulse * dx / distance, impulse * dy / distance);
        }
    }
}
