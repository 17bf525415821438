/** The reference step, which serves the accurate preset, the overlap-area law and shells. */
@NullMarked
package dev.scree.internal.reference;

import org.jspecify.annotations.NullMarked;
