/** Pairs, contact points and the force law. */
@NullMarked
package dev.scree.internal.contact;

import org.jspecify.annotations.NullMarked;
