/** Reads the contacts between frames, for the API and the statistics. */
@NullMarked
package dev.scree.internal.report;

import org.jspecify.annotations.NullMarked;
