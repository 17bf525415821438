/** Puts the engine together, and takes it through the stages of a frame. */
@NullMarked
package dev.scree.internal.simulation;

import org.jspecify.annotations.NullMarked;
