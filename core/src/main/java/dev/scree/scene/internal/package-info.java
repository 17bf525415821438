/** The tree of values that scene files hold, and what the readers and the importers share. */
@NullMarked
package dev.scree.scene.internal;

import org.jspecify.annotations.NullMarked;
