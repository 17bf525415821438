/** Opening, saving and recovering documents. */
@NullMarked
package dev.scree.editor.internal.files;

import org.jspecify.annotations.NullMarked;
