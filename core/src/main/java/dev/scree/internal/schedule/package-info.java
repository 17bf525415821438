/** Decides how stiff contacts are, how often bodies are stepped, and which of them sleep. */
@NullMarked
package dev.scree.internal.schedule;

import org.jspecify.annotations.NullMarked;
