package dev.scree.editor.internal.document;

import dev.scree.SpriteDef;

/** Changes to a sprite that its own methods do not offer. */
public final class Sprites {
    private Sprites() {}

    public static SpriteDef sized(SpriteDef sprite, double width, double height) {
        SpriteDef sized = SpriteDef.of(sprite.image(), width, height).withPlace(sprite.x(), sprite.y(), sprite.angle());
        return sprite.regionWidth() == 0
                ? sized
                : sized.withRegion(
                        sprite.regionLeft(), sprite.regionTop(), sprite.regionWidth(), sprite.regionHeight());
    }
}
