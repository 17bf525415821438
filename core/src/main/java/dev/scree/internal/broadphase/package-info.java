/** Finds the pairs of shapes whose bounding boxes overlap. */
@NullMarked
package dev.scree.internal.broadphase;

import org.jspecify.annotations.NullMarked;
