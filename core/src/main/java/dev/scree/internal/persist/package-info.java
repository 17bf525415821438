/** Saved state, and the readers of its formats. */
@NullMarked
package dev.scree.internal.persist;

import org.jspecify.annotations.NullMarked;
