/** The physics world and what lives in it. Start at {@link dev.scree.PhysicsWorld}. */
@NullMarked
package dev.scree;

import org.jspecify.annotations.NullMarked;
