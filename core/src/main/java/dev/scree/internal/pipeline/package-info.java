/** Takes a world through the stages of a frame, and applies the changes between frames. */
@NullMarked
package dev.scree.internal.pipeline;

import org.jspecify.annotations.NullMarked;
