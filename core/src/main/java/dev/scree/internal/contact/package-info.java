/** Pairs and their contact points: what a point remembers, how stiff it is, and when its geometry is refreshed. */
@NullMarked
package dev.scree.internal.contact;

import org.jspecify.annotations.NullMarked;
