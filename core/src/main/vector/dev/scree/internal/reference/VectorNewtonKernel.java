package dev.scree.internal.reference;

import dev.scree.internal.simd.JitWarmup;
import dev.scree.internal.simd.KernelSelector;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link NewtonKernel} on the Vector API. The arrays are whole batches long, so the last vector may hold stale pairs. */
final class VectorNewtonKernel extends NewtonKernel implements KernelSelector.Twin {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final Class<? extends DoubleVector> WIDE =
            DoubleVector.zero(LANES).getClass();

    @Override
    public boolean warmUp() {
        EdgePairs pairs = new EdgePairs();
        for (int i = 0; i < 3 * EdgePairs.BATCH; i++) {
            pairs.add(i, 1, 1, 0, 0, 1);
        }
        return JitWarmup.of(() -> {
            pairs.count = pairs.count % (3 * EdgePairs.BATCH) + 1;
            iterate(pairs);
        });
    }

    @Override
    void iterate(EdgePairs pairs) {
        DoubleVector penalty = WIDE.cast(DoubleVector.broadcast(LANES, PENALTY));
        for (int i = 0, count = pairs.count; i < count; i += LANES.length()) {
            DoubleVector s = load(pairs.s, i);
            DoubleVector t = load(pairs.t, i);
            DoubleVector uu = load(pairs.uu, i);
            DoubleVector uv = load(pairs.uv, i);
            DoubleVector vv = load(pairs.vv, i);
            DoubleVector uw = load(pairs.uw, i);
            DoubleVector vw = load(pairs.vw, i);
            DoubleVector scale = uu.add(vv);
            DoubleVector outS = s.sub(s.min(1).max(0));
            DoubleVector outT = t.sub(t.min(1).max(0));
            DoubleVector stiffS = scale.mul(penalty.blend(REGULARISER, outS.eq(0)));
            DoubleVector stiffT = scale.mul(penalty.blend(REGULARISER, outT.eq(0)));
            DoubleVector slopeS = uw.add(s.mul(uu)).sub(t.mul(uv)).add(stiffS.mul(outS));
            DoubleVector slopeT = t.mul(vv).sub(s.mul(uv)).sub(vw).add(stiffT.mul(outT));
            DoubleVector curveS = uu.add(stiffS);
            DoubleVector curveT = vv.add(stiffT);
            DoubleVector determinant = curveS.mul(curveT).sub(uv.mul(uv));
            s.sub(curveT.mul(slopeS).add(uv.mul(slopeT)).div(determinant)).intoArray(pairs.s, i);
            t.sub(curveS.mul(slopeT).add(uv.mul(slopeS)).div(determinant)).intoArray(pairs.t, i);
        }
    }

    private static DoubleVector load(double[] values, int at) {
        return WIDE.cast(DoubleVector.fromArray(LANES, values, at));
    }
}
