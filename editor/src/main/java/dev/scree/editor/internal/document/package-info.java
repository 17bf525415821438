/** The scene being edited, as immutable values, and every edit of it. No widget and no OpenGL. */
@NullMarked
package dev.scree.editor.internal.document;

import org.jspecify.annotations.NullMarked;
