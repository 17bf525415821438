/** Every property as a line of text that can be read and set. The inspector only lays them out. */
@NullMarked
package dev.scree.editor.internal.fields;

import org.jspecify.annotations.NullMarked;
