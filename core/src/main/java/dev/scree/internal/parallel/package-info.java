/** The worker threads. */
@NullMarked
package dev.scree.internal.parallel;

import org.jspecify.annotations.NullMarked;
