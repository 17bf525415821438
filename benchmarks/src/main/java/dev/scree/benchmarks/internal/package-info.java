/** Benchmarks: Scree beside its peers on equal scenes, and micro-benchmarks. */
@NullMarked
package dev.scree.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
