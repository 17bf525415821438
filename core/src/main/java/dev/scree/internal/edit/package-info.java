/** The game's changes to bodies between frames. */
@NullMarked
package dev.scree.internal.edit;

import org.jspecify.annotations.NullMarked;
