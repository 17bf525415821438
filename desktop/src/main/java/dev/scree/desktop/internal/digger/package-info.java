/** A small game on Scree's public API and Ashley alone, meant to be copied. */
@NullMarked
package dev.scree.desktop.internal.digger;

import org.jspecify.annotations.NullMarked;
