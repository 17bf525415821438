package dev.scree.internal.integrate;

import static jdk.incubator.vector.VectorOperators.D2F;
import static jdk.incubator.vector.VectorOperators.F2D;

import dev.scree.internal.simd.JitWarmup;
import dev.scree.internal.simd.KernelSelector;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** {@link VerletKernel} on the Vector API. The coordinates that do not fill a vector go to that. */
final class VectorVerletKernel extends VerletKernel implements KernelSelector.Twin {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS =
            VectorSpecies.of(float.class, VectorShape.forBitSize(DOUBLES.vectorBitSize() / 2));

    /** Casts to these tell the compiler the exact class. Without them, Java 17 boxes vectors once it has seen two widths. */
    private static final Class<? extends DoubleVector> WIDE =
            DoubleVector.zero(DOUBLES).getClass();

    private static final Class<? extends FloatVector> NARROW =
            FloatVector.zero(FLOATS).getClass();

    @Override
    public boolean warmUp() {
        int most = 5 * DOUBLES.length();
        double[][] derivatives = new double[3][most];
        float[] values = new float[most];
        int[] calls = {0};
        return JitWarmup.of(() -> {
            int to = calls[0]++ % most;
            predict(derivatives, values, 1, 0, to);
            correct(derivatives, values, derivatives[0], derivatives[0], 1, 0, to);
        });
    }

    @Override
    boolean predict(double[][] derivatives, float[] motion, double step, int from, int to) {
        double[] position = derivatives[0];
        double[] velocity = derivatives[1];
        double[] acceleration = derivatives[2];
        double halfSquare = step * step / 2;
        boolean finite = true;
        int end = from + DOUBLES.loopBound(to - from);
        for (int i = from; i < end; i += DOUBLES.length()) {
            DoubleVector v = load(velocity, i);
            DoubleVector a = load(acceleration, i);
            DoubleVector moved = v.mul(step).add(a.mul(halfSquare));
            load(position, i).add(moved).intoArray(position, i);
            v.add(a.mul(step)).intoArray(velocity, i);
            NARROW.cast(moved.convertShape(D2F, FLOATS, 0)).intoArray(motion, i);
            finite &= moved.abs().lt(Float.MAX_VALUE).allTrue();
        }
        return super.predict(derivatives, motion, step, end, to) && finite;
    }

    @Override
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
        int end = from + DOUBLES.loopBound(to - from);
        for (int i = from; i < end; i += DOUBLES.length()) {
            DoubleVector wide = WIDE.cast(
                    NARROW.cast(FloatVector.fromArray(FLOATS, force, i)).convertShape(F2D, DOUBLES, 0));
            DoubleVector now = wide.mul(load(awakeInverseMass, i)).add(load(externalAcceleration, i));
            DoubleVector error = now.sub(load(acceleration, i));
            load(velocity, i).add(error.mul(halfStep)).intoArray(velocity, i);
            now.intoArray(acceleration, i);
        }
        super.correct(derivatives, force, awakeInverseMass, externalAcceleration, halfStep, end, to);
    }

    private static DoubleVector load(double[] values, int at) {
        return WIDE.cast(DoubleVector.fromArray(DOUBLES, values, at));
    }
}
