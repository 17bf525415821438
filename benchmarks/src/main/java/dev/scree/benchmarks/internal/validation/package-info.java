/** Granular experiments whose results are known. */
@NullMarked
package dev.scree.benchmarks.internal.validation;

import org.jspecify.annotations.NullMarked;
