/** The real-time step, and the stages that the reference step shares with it: clusters and sleep. */
@NullMarked
package dev.scree.internal.step;

import org.jspecify.annotations.NullMarked;
