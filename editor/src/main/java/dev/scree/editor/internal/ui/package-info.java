/** The editor's window. */
@NullMarked
package dev.scree.editor.internal.ui;

import org.jspecify.annotations.NullMarked;
