/** Cuts solid ground, finds what has come loose, and breaks it into rubble. */
@NullMarked
package dev.scree.internal.ground;

import org.jspecify.annotations.NullMarked;
