/** Rays, casts, overlaps and distances. */
@NullMarked
package dev.scree.internal.collision.query;

import org.jspecify.annotations.NullMarked;
