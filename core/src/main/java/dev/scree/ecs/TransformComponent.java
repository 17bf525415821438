package dev.scree.ecs;

import com.badlogic.ashley.core.Component;
import com.badlogic.gdx.math.Vector2;

/** Where to draw an entity. {@link PhysicsSystem} writes it from the entity's body, between the last two frames. */
public final class TransformComponent implements Component {
    public final Vector2 position = new Vector2();

    /** In radians, counter-clockwise. */
    public float angle;

    public TransformComponent() {}
}
