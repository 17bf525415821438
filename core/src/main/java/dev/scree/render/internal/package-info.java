/** Turns a world into triangles, with no OpenGL. Not API. */
@NullMarked
package dev.scree.render.internal;

import org.jspecify.annotations.NullMarked;
