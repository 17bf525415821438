/** The command line. */
@NullMarked
package dev.scree.desktop.internal.cli;

import org.jspecify.annotations.NullMarked;
