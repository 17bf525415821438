/** Finds the pairs of shapes whose bounding boxes overlap. */
@NullMarked
package dev.scree.internal.collision.broadphase;

import org.jspecify.annotations.NullMarked;
