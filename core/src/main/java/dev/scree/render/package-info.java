/** The batched renderer and its colour schemes. */
@NullMarked
package dev.scree.render;

import org.jspecify.annotations.NullMarked;
