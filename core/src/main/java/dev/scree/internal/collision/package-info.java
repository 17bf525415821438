/** Keeps the geometry of each pair up to date, and filters it. */
@NullMarked
package dev.scree.internal.collision;

import org.jspecify.annotations.NullMarked;
