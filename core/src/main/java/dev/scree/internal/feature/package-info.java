/** What is built on the step and unknown to it: fills, blasts and contact events. */
@NullMarked
package dev.scree.internal.feature;

import org.jspecify.annotations.NullMarked;
