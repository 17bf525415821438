/** Imports the JSON that R.U.B.E. exports. */
@NullMarked
package dev.scree.scene.internal.rube;

import org.jspecify.annotations.NullMarked;
