/** The window that plays scenes. */
@NullMarked
package dev.scree.desktop.internal.player;

import org.jspecify.annotations.NullMarked;
