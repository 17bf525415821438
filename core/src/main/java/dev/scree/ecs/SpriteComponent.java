package dev.scree.ecs;

import com.badlogic.ashley.core.Component;
import dev.scree.SpriteDef;
import java.util.Objects;

/** The sprite of an entity's body, for games that draw it themselves at the {@link TransformComponent}. */
public final class SpriteComponent implements Component {
    public final SpriteDef sprite;

    public SpriteComponent(SpriteDef sprite) {
        this.sprite = Objects.requireNonNull(sprite, "sprite");
    }
}
