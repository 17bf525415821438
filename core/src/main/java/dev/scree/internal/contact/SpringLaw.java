package dev.scree.internal.contact;

/** A linear spring at each of the one or two points where convex pieces meet. */
public final class SpringLaw implements ContactLaw {
    @Override
    public String key() {
        return "spring";
    }

    @Override
    public ContactGenerator newGenerator(PointWriter writer) {
        return (geometry, pairs, pair, travel) -> {
            double allowance = geometry.collideConvex(pairs, pair, travel);
            writer.write(geometry, pairs, pair);
            return allowance;
        };
    }
}
