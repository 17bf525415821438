/** The choice between portable kernels and their twins on the Vector API. */
@NullMarked
package dev.scree.internal.simd;

import org.jspecify.annotations.NullMarked;
