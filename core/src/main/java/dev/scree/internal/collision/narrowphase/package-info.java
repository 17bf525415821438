/** Finds where two shapes are closest, and their contact points. */
@NullMarked
package dev.scree.internal.collision.narrowphase;

import org.jspecify.annotations.NullMarked;
