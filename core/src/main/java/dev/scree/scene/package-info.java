/** The scene model and its JSON reader. */
@NullMarked
package dev.scree.scene;

import org.jspecify.annotations.NullMarked;
