/** Bodies and their fixtures. Others read their columns through accessors, and kernels get them as arguments. */
@NullMarked
package dev.scree.internal.body;

import org.jspecify.annotations.NullMarked;
