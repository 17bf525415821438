/** Finds where two convex shapes are closest, and their contact points. */
@NullMarked
package dev.scree.internal.narrowphase;

import org.jspecify.annotations.NullMarked;
