/** Ashley components, and the system that runs a world inside an engine. */
@NullMarked
package dev.scree.ecs;

import org.jspecify.annotations.NullMarked;
