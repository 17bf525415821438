package dev.scree.internal.integrate;

/**
 * Gear's order 2 within one run, in its leapfrog form: the motion of each substep is that of the last one plus h² times the
 * acceleration. That is one loop in single precision, which the JIT compiler vectorises. The terms in double precision advance once a run.
 */
public final class Leapfrog {
    /** For each coordinate: the motion that a unit of force adds, the motion that external forces add, and the sum of the motions. */
    private float[] gain = {};

    private float[] pull = {};
    private float[] travel = {};

    public void grow(int length) {
        gain = new float[length];
        pull = new float[length];
        travel = new float[length];
    }

    /** How far a coordinate has moved in a run that is not over yet. */
    public float travel(int i) {
        return travel[i];
    }

    /** Takes a coordinate's inverse mass and external acceleration. */
    public void respond(int i, double inverseMass, double external, double step) {
        gain[i] = (float) (step * step * inverseMass);
        pull[i] = (float) (step * step * external);
    }

    /** Predicts the first substep. Returns whether all motion is finite. */
    public boolean begin(
            double[][] derivatives,
            double[] inverseMass,
            double[] external,
            float[] motion,
            double step,
            int from,
            int to) {
        double[] velocity = derivatives[1];
        double[] acceleration = derivatives[2];
        float sum = 0;
        for (int i = from; i < to; i++) {
            respond(i, inverseMass[i], external[i], step);
            float first = (float) (step * (velocity[i] + step / 2 * acceleration[i]));
            motion[i] = first;
            travel[i] = first;
            // Only a number that is not finite makes this other than zero.
            sum += 0 * first;
        }
        return sum == 0;
    }

    /** Corrects by the forces, and predicts the next substep. */
    public void leap(float[] force, float[] motion, int from, int to) {
        float[] gains = gain;
        float[] pulls = pull;
        float[] sums = travel;
        for (int i = from; i < to; i++) {
            float next = motion[i] + (force[i] * gains[i] + pulls[i]);
            motion[i] = next;
            sums[i] += next;
        }
    }

    /** Brings a coordinate's terms to the end of the run, at which it has this acceleration. */
    public void end(double[][] derivatives, int i, float motion, double acceleration, double step, double perStep) {
        // Taken as a difference, a velocity that no force has changed keeps all its bits.
        double mean = derivatives[1][i] + step / 2 * derivatives[2][i];
        derivatives[0][i] += travel[i];
        derivatives[1][i] = mean + (motion - (float) (step * mean)) * perStep + step / 2 * acceleration;
        derivatives[2][i] = acceleration;
        travel[i] = 0;
    }

    /** Likewise for a body that has touched nothing in so many substeps. Its flight is exact. */
    public void endFlight(double[][] derivatives, int i, double acceleration, double step, int substeps) {
        double mean = derivatives[1][i] + step / 2 * derivatives[2][i];
        double gained = (substeps - 1) * step * acceleration;
        derivatives[0][i] += substeps * step * (mean + gained / 2);
        derivatives[1][i] = mean + gained + step / 2 * acceleration;
        derivatives[2][i] = acceleration;
        travel[i] = 0;
    }
}
