/** The contact laws, the mixing of materials, and the kernels that compute the forces. */
@NullMarked
package dev.scree.internal.law;

import org.jspecify.annotations.NullMarked;
