/** Finds which fixtures are near each other and where they touch, and filters that. */
@NullMarked
package dev.scree.internal.collision;

import org.jspecify.annotations.NullMarked;
