/** The scenes and pictures that the player and the command line share. The desktop module has no API but its command line. */
@NullMarked
package dev.scree.desktop.internal;

import org.jspecify.annotations.NullMarked;
