package dev.scree.editor.internal.ui;

import com.badlogic.gdx.graphics.Color;

/** LibGDX's colours from the 0xRRGGBB that Scree uses. */
public final class Colors {
    private Colors() {}

    public static Color of(int rgb) {
        return new Color((rgb << 8) | 0xff);
    }
}
