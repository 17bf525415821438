package dev.scree.internal.reference;

/** The Newton iteration of {@link EdgePairs}. {@code VectorNewtonKernel} does the same operations in the same order. */
class NewtonKernel {
    /** The penalty on leaving an edge, and what keeps the Hessian of parallel edges regular; both times |u|^2 + |v|^2. */
    static final double PENALTY = 1e9;

    static final double REGULARISER = 1e-10;

    /** One step on |w + s u - t v|^2 / 2, plus the penalty on the square of how far s and t are out of bounds. */
    void iterate(EdgePairs pairs) {
        for (int i = 0; i < pairs.count; i++) {
            double scale = pairs.uu[i] + pairs.vv[i];
            double outS = pairs.s[i] - EdgePairs.clamp(pairs.s[i]);
            double outT = pairs.t[i] - EdgePairs.clamp(pairs.t[i]);
            double stiffS = scale * (outS == 0 ? REGULARISER : PENALTY);
            double stiffT = scale * (outT == 0 ? REGULARISER : PENALTY);
            double slopeS = pairs.slopeS(i) + stiffS * outS;
            double slopeT = pairs.slopeT(i) + stiffT * outT;
            double curveS = pairs.uu[i] + stiffS;
            double curveT = pairs.vv[i] + stiffT;
            double determinant = curveS * curveT - pairs.uv[i] * pairs.uv[i];
            pairs.s[i] -= (curveT * slopeS + pairs.uv[i] * slopeT) / determinant;
            pairs.t[i] -= (curveS * slopeT + pairs.uv[i] * slopeS) / determinant;
        }
    }
}
