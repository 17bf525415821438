package dev.scree.editor.internal.document;

import java.util.Locale;

/** Names for people. */
public final class Labels {
    private Labels() {}

    /** FORCE_CHAINS gives "Force chains". */
    public static String of(Enum<?> constant) {
        String name = constant.name().replace('_', ' ');
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
