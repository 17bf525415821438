/** Gear's predictor-corrector. */
@NullMarked
package dev.scree.internal.integrate;

import org.jspecify.annotations.NullMarked;
