/** Measurements of a world between frames: forces, stress, profiles, energy and flow. None changes the world. */
@NullMarked
package dev.scree.analysis;

import org.jspecify.annotations.NullMarked;
