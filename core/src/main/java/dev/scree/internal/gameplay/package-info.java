/** Blasts, shards, fills, fields, sensors, contact events, and the footing of movers. */
@NullMarked
package dev.scree.internal.gameplay;

import org.jspecify.annotations.NullMarked;
