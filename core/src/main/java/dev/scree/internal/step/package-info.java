/** Runs the stages of a frame and chooses the stiffness and the step. */
@NullMarked
package dev.scree.internal.step;

import org.jspecify.annotations.NullMarked;
