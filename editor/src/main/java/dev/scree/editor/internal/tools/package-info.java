/** What the mouse does on the canvas. */
@NullMarked
package dev.scree.editor.internal.tools;

import org.jspecify.annotations.NullMarked;
