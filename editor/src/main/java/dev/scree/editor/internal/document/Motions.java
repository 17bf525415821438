package dev.scree.editor.internal.document;

import dev.scree.Motion;
import java.util.Arrays;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Motions by their kind and arguments. */
public final class Motions {
    private Motions() {}

    public static boolean isPath(Motion.Kind kind) {
        return kind == Motion.Kind.PATH || kind == Motion.Kind.LOOP || kind == Motion.Kind.SHUTTLE;
    }

    /** The inverse of {@link Motion#arguments}. */
    public static Motion of(Motion.Kind kind, double... given) {
        double[] waypoints = Arrays.copyOfRange(given, 1, given.length);
        return switch (kind) {
            case SPIN -> Motion.spin(given[0]);
            case OSCILLATE -> Motion.oscillate(given[0], given[1], given[2], given[3]);
            case FLIP -> Motion.flip(given[0], given[1], given[2]);
            case PATH -> Motion.path(given[0], waypoints);
            case LOOP -> Motion.loop(given[0], waypoints);
            case SHUTTLE -> Motion.shuttle(given[0], waypoints);
        };
    }

    static Motion transformed(Motion motion, AffineTransformation linear) {
        double[] given = motion.arguments();
        int from = isPath(motion.kind()) ? 1 : 0;
        int to = isPath(motion.kind()) ? given.length : motion.kind() == Motion.Kind.OSCILLATE ? 2 : 0;
        System.arraycopy(Shapes.apply(linear, Arrays.copyOfRange(given, from, to)), 0, given, from, to - from);
        if (!isPath(motion.kind())) {
            given[to] = given[to] * Math.signum(linear.getDeterminant()) + 0.0;
        }
        return of(motion.kind(), given);
    }
}
