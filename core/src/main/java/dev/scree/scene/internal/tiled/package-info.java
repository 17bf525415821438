/** Imports Tiled maps. */
@NullMarked
package dev.scree.scene.internal.tiled;

import org.jspecify.annotations.NullMarked;
