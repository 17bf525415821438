/** The three neighbour searches that the sweep is compared with. */
@NullMarked
package dev.scree.internal.reference.search;

import org.jspecify.annotations.NullMarked;
