/** Looking at a running world and reaching into it. The player uses these too. */
@NullMarked
package dev.scree.editor.internal.play;

import org.jspecify.annotations.NullMarked;
