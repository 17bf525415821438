/** What the engine knows about each body. */
@NullMarked
package dev.scree.internal.state;

import org.jspecify.annotations.NullMarked;
