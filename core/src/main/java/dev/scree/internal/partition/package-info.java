/** Divides the bodies into blocks, which fix the order of every sum and are the threads' unit of work. */
@NullMarked
package dev.scree.internal.partition;

import org.jspecify.annotations.NullMarked;
