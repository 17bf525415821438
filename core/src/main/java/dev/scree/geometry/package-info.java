/** Shapes and their mass properties. */
@NullMarked
package dev.scree.geometry;

import org.jspecify.annotations.NullMarked;
