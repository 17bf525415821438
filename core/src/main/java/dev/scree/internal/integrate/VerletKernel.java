package dev.scree.internal.integrate;

/** Gear's order 2, each half as one loop. {@code VectorVerletKernel} does the same operations in the same order. */
class VerletKernel {
    /** Also writes how far each coordinate has moved, and returns whether all of that is finite. */
    boolean predict(double[][] derivatives, float[] motion, double step, int from, int to) {
        double[] position = derivatives[0];
        double[] velocity = derivatives[1];
        double[] acceleration = derivatives[2];
        double halfSquare = step * step / 2;
        boolean finite = true;
        for (int i = from; i < to; i++) {
            double moved = step * velocity[i] + halfSquare * acceleration[i];
            position[i] += moved;
            velocity[i] += step * acceleration[i];
            motion[i] = (float) moved;
            finite &= Math.abs(moved) < Float.MAX_VALUE;
        }
        return finite;
    }

    void correct(
            double[][] derivatives,
            float[] force,
            double[] awakeInverseMass,
            double[] externalAcceleration,
            double halfStep,
            int from,
            int to) {
        double[] velocity = derivatives[1];
        double[] acceleration = derivatives[2];
        for (int i = from; i < to; i++) {
            double now = force[i] * awakeInverseMass[i] + externalAcceleration[i];
            velocity[i] += halfStep * (now - acceleration[i]);
            acceleration[i] = now;
        }
    }
}
