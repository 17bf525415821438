/** The packed springs of the contact points, and the force law that acts on them in every substep. */
@NullMarked
package dev.scree.internal.solve;

import org.jspecify.annotations.NullMarked;
