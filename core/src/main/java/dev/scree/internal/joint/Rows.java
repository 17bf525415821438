package dev.scree.internal.joint;

import dev.scree.internal.Tape;

/** The rows of one joint, and one pass of projected Gauss-Seidel over them. The locks are solved together. */
final class Rows {
    private static final int LOCKS = 3;
    private static final int SPRING = 3;
    private static final int MOTOR = 5;
    private static final int LOWER = 6;
    private static final int UPPER = 7;

    /** An error counts as at most this share of the smaller body's size, or of a radian, so a torn joint closes gently. */
    private static final double LARGEST_ERROR = 0.1;

    /** Scratch space for the caller. */
    final Row draft = new Row();

    private final End a;
    private final End b;
    private final Row[] rows = new Row[UPPER + 1];

    /** The locks' mobility matrix, factored as L D L^T, with one over D. */
    private final double[][] lower = new double[LOCKS][LOCKS];

    private final double[] inverseDiagonal = new double[LOCKS];
    private final double[] change = new double[LOCKS];
    private Gains gains = new Gains();
    private double size;
    private int locks;

    /** A bit for each row that is in use in this substep. */
    private int used;

    Rows(End a, End b) {
        this.a = a;
        this.b = b;
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new Row();
        }
    }

    void begin(Gains gains, double size) {
        this.gains = gains;
        this.size = size;
        locks = 0;
        used = 0;
    }

    void lock(Row direction, double error) {
        Row row = use(locks++, direction, 1);
        row.bias = gains.speed * row.of(a.velocity, b.velocity);
        row.drift = gains.position * bounded(row, error);
        row.bound(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A spring and dashpot, sized for the mass along the row. There are two places for them. */
    void pull(int place, Row direction, double stretch, Settings settings) {
        if (settings.frequency > 0) {
            Row row = use(SPRING + place, direction, 1);
            double frequency = Math.min(settings.frequency, gains.highestFrequency);
            double damping = Math.min(2 * settings.dampingRatio * frequency, gains.highestFrequency);
            double force = -row.mass * (frequency * frequency * stretch + damping * row.of(a.velocity, b.velocity));
            row.bound(force, force);
        }
    }

    /** Scales both springs down to a total of at most {@code most}. */
    void limitPull(double most) {
        double total =
                Math.sqrt(rows[SPRING].force * rows[SPRING].force + rows[SPRING + 1].force * rows[SPRING + 1].force);
        for (int i = SPRING; total > most && i < MOTOR; i++) {
            rows[i].bound(rows[i].force * most / total, rows[i].force * most / total);
        }
    }

    void motor(Row direction, Settings settings) {
        if (settings.motorForce > 0) {
            Row row = use(MOTOR, direction, 1);
            row.bias = gains.speed * (row.of(a.velocity, b.velocity) - settings.motorSpeed);
            row.least = -settings.motorForce;
            row.most = settings.motorForce;
        }
    }

    /** Takes the room that is left to each limit; infinite for none. */
    void limits(Row direction, double toLower, double toUpper) {
        limit(LOWER, direction, 1, toLower);
        limit(UPPER, direction, -1, toUpper);
    }

    /** Factors the locks, and applies each row's last force. */
    void warmStart() {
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
        for (int i = 0; i < rows.length; i++) {
            Row row = rows[i];
            if ((used & (1 << i)) == 0) {
                row.bound(0, 0);
            }
            row.force = row.kept;
            row.bound(row.least, row.most);
            row.apply(row.force, a, b);
        }
    }

    void relax() {
        for (int i = MOTOR; i <= UPPER; i++) {
            Row row = rows[i];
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

    void keepForces() {
        for (Row row : rows) {
            row.kept = row.force;
        }
    }

    /** The size of the total force on B. */
    double force() {
        double x = 0;
        double y = 0;
        for (Row row : rows) {
            x += row.force * row.directionX;
            y += row.force * row.directionY;
        }
        return Math.sqrt(x * x + y * y);
    }

    /** The torque on B about its anchor. */
    double torque() {
        double sum = 0;
        for (Row row : rows) {
            sum += isTurning(row) ? row.force * row.leverB : 0;
        }
        return sum;
    }

    void transfer(Tape tape) {
        for (Row row : rows) {
            row.force = tape.value(row.force);
            row.kept = tape.value(row.kept);
            row.set(tape.value(row.directionX), tape.value(row.directionY), row.leverA, tape.value(row.leverB));
        }
    }

    private void limit(int place, Row direction, double sign, double room) {
        if (room < Double.POSITIVE_INFINITY) {
            Row row = use(place, direction, sign);
            // The limit lets through just the speed that uses up the room.
            row.bias = gains.speed * (row.of(a.velocity, b.velocity) + gains.speed * Math.max(0, room));
            row.drift = gains.position * bounded(row, Math.min(0, room));
            row.bound(0, Double.POSITIVE_INFINITY);
        }
    }

    private Row use(int place, Row direction, double sign) {
        Row row = rows[place];
        row.set(direction, sign);
        double mobility = row.mobility(row, a, b);
        row.mass = mobility > 0 ? 1 / mobility : 0;
        used |= 1 << place;
        return row;
    }

    private double bounded(Row row, double error) {
        double most = LARGEST_ERROR * (isTurning(row) ? 1 : size);
        return Math.max(-most, Math.min(most, error));
    }

    private static boolean isTurning(Row row) {
        return row.directionX == 0 && row.directionY == 0;
    }
}
