package dev.scree.internal.gameplay;

import dev.scree.internal.body.BodyRecord;
import java.util.Arrays;

/** Two bodies that have met, or a body that has come into another's sensor. Immutable. */
public final class Touch {
    public final BodyRecord a;
    public final BodyRecord b;

    /** The index of the sensor among A's parts; -1 for a contact. */
    public final int sensor;

    /** The x and y of the point, those of the normal from A to B, and the speed; or nothing. */
    private final double[] impact;

    public Touch(BodyRecord a, BodyRecord b, int sensor, double... impact) {
        this.a = a;
        this.b = b;
        this.sensor = sensor;
        this.impact = impact;
    }

    /** The point, the normal and the speed, in five numbers that are 0 if they are not known. */
    public double[] impact() {
        return Arrays.copyOf(impact, 5);
    }
}
