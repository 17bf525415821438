/** The scene model and its files: Kryo, JSON and Tiled. */
@NullMarked
package dev.scree.scene;

import org.jspecify.annotations.NullMarked;
