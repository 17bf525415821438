/** The arrays of bodies, fixtures, pairs and contact points. */
@NullMarked
package dev.scree.internal.store;

import org.jspecify.annotations.NullMarked;
