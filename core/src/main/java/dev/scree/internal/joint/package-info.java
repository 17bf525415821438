/** Joints, solved as constraints within each substep. */
@NullMarked
package dev.scree.internal.joint;

import org.jspecify.annotations.NullMarked;
