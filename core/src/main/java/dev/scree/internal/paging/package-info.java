/** Moves sleeping grains out of the engine's arrays, and back. */
@NullMarked
package dev.scree.internal.paging;

import org.jspecify.annotations.NullMarked;
