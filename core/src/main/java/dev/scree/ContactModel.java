package dev.scree;

import dev.scree.internal.contact.ContactLaw;
import dev.scree.internal.contact.SpringLaw;
import dev.scree.internal.reference.AreaLaw;
import dev.scree.internal.reference.ShellLaw;

/** How bodies that meet push each other. All but the default find their geometry far more often, and are slower. */
public enum ContactModel {
    /** Linear springs at up to two points a pair of convex pieces. The default. */
    SPRING(new SpringLaw()),
    /** A force in proportion to the area of the overlap, at its centroid (Matuttis and Chen). See also {@link Material#withAreaDamping}. */
    AREA(new AreaLaw()),
    /**
     * Whole outlines, convex or not, meet edge against edge through a soft shell. Bodies come to rest a tenth of the smaller
     * one's size apart, and the substep halves when they come too close.
     */
    SHELL(new ShellLaw(false)),
    /** As {@link #SHELL}, with distances from Newton iterations, and by brute force only where those fail. */
    SHELL_NEWTON(new ShellLaw(true));

    @SuppressWarnings("ImmutableEnumChecker") // A law has no state.
    final ContactLaw law;

    ContactModel(ContactLaw law) {
        this.law = law;
    }
}
