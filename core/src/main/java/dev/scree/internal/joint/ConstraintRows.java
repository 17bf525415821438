package dev.scree.internal.joint;

import dev.scree.internal.StateStream;

/** The rows of one joint, and one pass of projected Gauss-Seidel over them. The locks are solved together. */
final class ConstraintRows {
    private static final int LOCKS = 3;
    private static final int SPRING = 3;
    private static final int MOTOR = 5;
    private static final int LOWER = 6;
    private static final int UPPER = 7;
    private static final int DRAG = 8;

    /** An error counts as at most this share of the smaller body's size, or of a radian, so a torn joint closes gently. */
    private static final double LARGEST_ERROR = 0.1;

    /** Scratch space for the caller. */
    final ConstraintRow scratch = new ConstraintRow();

    private final JointBody a;
    private final JointBody b;
    private final ConstraintRow[] rows = new ConstraintRow[DRAG + 2];
    /** The locks, the motor and the limits of this substep, whose forces are to be found. */
    private final ConstraintRow[] unknown = new ConstraintRow[UPPER + 1];

    int unknowns;
    private boolean locksFactored;

    /** The locks' mobility matrix, factored as L D L^T, with one over D. */
    private final double[][] lower = new double[LOCKS][LOCKS];

    private final double[] inverseDiagonal = new double[LOCKS];
    private final double[] change = new double[LOCKS];
    private Gains gains = new Gains();
    private double size;
    private int locks;

    /** A bit for each row that is in use in this substep. */
    private int used;

    ConstraintRows(JointBody a, JointBody b) {
        this.a = a;
        this.b = b;
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new ConstraintRow();
        }
    }

    void begin(Gains gains, double size) {
        this.gains = gains;
        this.size = size;
        locks = 0;
        used = 0;
        unknowns = 0;
        locksFactored = false;
    }

    ConstraintRow unknown(int index) {
        return unknown[index];
    }

    void lock(ConstraintRow direction, double error) {
        ConstraintRow row = use(locks++, direction, 1);
        row.bias = gains.speed * row.speed(a, b);
        row.drift = gains.position * bounded(row, error);
        row.bound(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A spring and dashpot, sized for the mass along the row. There are two places for them. */
    void spring(int place, ConstraintRow direction, double stretch, JointSettings settings) {
        if (settings.frequency > 0) {
            ConstraintRow row = use(SPRING + place, direction, 1);
            double frequency = Math.min(settings.frequency, gains.highestFrequency);
            double damping = Math.min(2 * settings.dampingRatio * frequency, gains.highestFrequency);
            double force = -row.mass * (frequency * frequency * stretch + damping * row.speed(a, b));
            row.bound(force, force);
        }
    }

    /** Scales both springs down to a total of at most {@code most}. */
    void limitSpringForce(double most) {
        double total =
                Math.sqrt(rows[SPRING].force * rows[SPRING].force + rows[SPRING + 1].force * rows[SPRING + 1].force);
        for (int i = SPRING; total > most && i < MOTOR; i++) {
            rows[i].bound(rows[i].force * most / total, rows[i].force * most / total);
        }
    }

    void motor(ConstraintRow direction, double speed, double most) {
        if (most > 0) {
            ConstraintRow row = use(MOTOR, direction, 1);
            row.bias = gains.speed * (row.speed(a, b) - speed);
            row.least = -most;
            row.most = most;
        }
    }

    /** One of two motors at right angles, whose forces together are at most {@code most}. */
    void drag(int place, ConstraintRow direction, double speed, double most) {
        ConstraintRow row = use(DRAG + place, direction, 1);
        row.bias = gains.speed * (row.speed(a, b) - speed);
        row.least = -most;
        row.most = most;
    }

    /** Takes the room that is left to each limit; infinite for none. */
    void limits(ConstraintRow direction, double toLower, double toUpper) {
        limit(LOWER, direction, 1, toLower);
        limit(UPPER, direction, -1, toUpper);
    }

    private void factorLocks() {
        locksFactored = true;
        for (int i = 0; i < locks; i++) {
            double own = rows[i].mobility(rows[i], a, b);
            double diagonal = own;
            for (int j = 0; j < i; j++) {
                double shared = rows[i].mobility(rows[j], a, b);
                for (int k = 0; k < j; k++) {
                    shared -= inverseDiagonal[k] > 0 ? lower[i][k] * lower[j][k] / inverseDiagonal[k] : 0;
                }
                lower[i][j] = shared * inverseDiagonal[j];
                diagonal -= lower[i][j] * shared;
            }
            // A lock on the angle of bodies that cannot turn does nothing.
            inverseDiagonal[i] = diagonal > 1e-12 * own ? 1 / diagonal : 0;
        }
    }

    /** Applies each row's last force. */
    void warmStart() {
        for (int i = 0; i < rows.length; i++) {
            ConstraintRow row = rows[i];
            if ((used & (1 << i)) == 0) {
                row.bound(0, 0);
            }
            row.force = row.kept;
            row.bound(row.least, row.most);
            if (row.force != 0) {
                row.apply(row.force, a, b);
            }
        }
    }

    void relax() {
        if (!locksFactored) {
            factorLocks();
        }
        if ((used & (1 << DRAG)) != 0) {
            relaxDrag(rows[DRAG], rows[DRAG + 1]);
        }
        for (int i = MOTOR; i <= UPPER; i++) {
            ConstraintRow row = rows[i];
            if (row.least < row.most) {
                double before = row.force;
                double wanted = before - row.mass * row.error(a, b, gains);
                row.force = wanted < row.least ? row.least : wanted > row.most ? row.most : wanted;
                row.apply(row.force - before, a, b);
            }
        }
        for (int i = 0; i < locks; i++) {
            change[i] = -rows[i].error(a, b, gains);
            for (int j = 0; j < i; j++) {
                change[i] -= lower[i][j] * change[j];
            }
        }
        for (int i = locks - 1; i >= 0; i--) {
            change[i] *= inverseDiagonal[i];
            for (int j = i + 1; j < locks; j++) {
                change[i] -= lower[j][i] * change[j];
            }
            rows[i].force += change[i];
            rows[i].apply(change[i], a, b);
        }
    }

    private void relaxDrag(ConstraintRow one, ConstraintRow other) {
        // One mass for both keeps the force against the slip. The sum of the mobilities would be safe too, but half as
        // quick.
        double coupling = Math.abs(one.mobility(other, a, b));
        double mass = Math.min(one.mass, other.mass) / (1 + coupling * Math.min(one.mass, other.mass));
        double x = one.force - mass * one.error(a, b, gains);
        double y = other.force - mass * other.error(a, b, gains);
        double total = Math.sqrt(x * x + y * y);
        double share = total > one.most ? one.most / total : 1;
        one.setForce(share * x, a, b);
        other.setForce(share * y, a, b);
    }

    void keepForces() {
        for (ConstraintRow row : rows) {
            row.kept = row.force;
        }
    }

    void scaleForces(double share) {
        for (ConstraintRow row : rows) {
            row.force *= share;
            row.kept *= share;
        }
    }

    /** The size of the total force on B. */
    double force() {
        return Math.sqrt(forceX() * forceX() + forceY() * forceY());
    }

    double forceX() {
        double sum = 0;
        for (ConstraintRow row : rows) {
            sum += row.force * row.directionX;
        }
        return sum;
    }

    double forceY() {
        double sum = 0;
        for (ConstraintRow row : rows) {
            sum += row.force * row.directionY;
        }
        return sum;
    }

    /** Shares a force and a torque on B out over the rows that have just been set up. The springs know their own part. */
    void adopt(double x, double y, double torque) {
        for (ConstraintRow row : rows) {
            if (row.least < row.most && (row.leverB != 0 || !isTurning(row))) {
                double before = row.force;
                row.force += isTurning(row)
                        ? (torque - torque()) / row.leverB
                        : ((x - forceX()) * row.directionX + (y - forceY()) * row.directionY)
                                / (row.directionX * row.directionX + row.directionY * row.directionY);
                row.bound(row.least, row.most);
                row.apply(row.force - before, a, b);
            }
        }
        keepForces();
    }

    /** The torque on B about its anchor. */
    double torque() {
        double sum = 0;
        for (ConstraintRow row : rows) {
            sum += isTurning(row) ? row.force * row.leverB : 0;
        }
        return sum;
    }

    void transfer(StateStream stream) {
        for (ConstraintRow row : rows) {
            row.force = stream.value(row.force);
            row.kept = stream.value(row.kept);
            row.directionX = stream.value(row.directionX);
            row.directionY = stream.value(row.directionY);
            row.leverB = stream.value(row.leverB);
        }
    }

    private void limit(int place, ConstraintRow direction, double sign, double room) {
        if (room < Double.POSITIVE_INFINITY) {
            ConstraintRow row = use(place, direction, sign);
            // The limit lets through just the speed that uses up the room.
            row.bias = gains.speed * (row.speed(a, b) + gains.speed * Math.max(0, room));
            row.drift = gains.position * bounded(row, Math.min(0, room));
            row.bound(0, Double.POSITIVE_INFINITY);
        }
    }

    private ConstraintRow use(int place, ConstraintRow direction, double sign) {
        ConstraintRow row = rows[place];
        row.set(direction, sign);
        double mobility = row.mobility(row, a, b);
        row.mass = mobility > 0 ? 1 / mobility : 0;
        if ((used & (1 << place)) == 0 && (place < SPRING || (place >= MOTOR && place <= UPPER))) {
            unknown[unknowns++] = row;
        }
        used |= 1 << place;
        return row;
    }

    private double bounded(ConstraintRow row, double error) {
        double most = LARGEST_ERROR * gains.errorShare * (isTurning(row) ? 1 : size);
        return Math.max(-most, Math.min(most, error));
    }

    private static boolean isTurning(ConstraintRow row) {
        return row.directionX == 0 && row.directionY == 0;
    }
}
