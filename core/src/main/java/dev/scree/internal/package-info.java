/** Helpers shared by the other packages. Nothing under {@code internal} is API. */
@NullMarked
package dev.scree.internal;

import org.jspecify.annotations.NullMarked;
