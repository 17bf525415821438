/** Imports the projects of Physics Body Editor. */
@NullMarked
package dev.scree.scene.internal.bodyeditor;

import org.jspecify.annotations.NullMarked;
