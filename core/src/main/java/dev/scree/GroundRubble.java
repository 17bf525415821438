package dev.scree;

import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.ground.Convex;
import dev.scree.internal.ground.Rubble;
import dev.scree.internal.ground.Strata;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Defines the bodies that broken ground turns into. */
final class GroundRubble {
    /** A loose piece of fewer grains than this falls as grains. */
    private static final double SLAB = 12;

    private final Body body;
    private final double tolerance;

    GroundRubble(Body body, double tolerance) {
        this.body = body;
        this.tolerance = tolerance;
    }

    static Rubble rubbleOf(Grains grains) {
        return new Rubble(
                (grains.minDiameter() + grains.maxDiameter()) / 2,
                grains.seed(),
                grains.materials().stream().mapToDouble(Material::density).toArray(),
                grains.maxCorners() == 0);
    }

    /** The grains show the solid's texture as it lay. They are in its layer, unless they have one of their own. */
    List<BodyDef> grains(Strata<Grains> solid) {
        List<BodyDef> all = new ArrayList<>();
        solid.forEach((grains, pieces) -> {
            Rubble rubble = rubbleOf(grains);
            Checks.atMost(
                    "grains at once",
                    (long) rubble.count(pieces),
                    Limits.BODIES - body.world.bodies().size());
            Material[] materials = new Material[grains.materials().size()];
            rubble.crumble(pieces, tolerance, (shape, x, y, kind, gain) -> {
                materials[kind] =
                        materials[kind] == null ? grains.materials().get(kind).denser(gain) : materials[kind];
                BodyDef grain = BodyDef.dynamic()
                        .at(x, y)
                        .shape(shape)
                        .material(materials[kind])
                        .filter(grains.filter())
                        .group(grains.group())
                        .layer(grains.layer() == 0 ? body.layer() : grains.layer());
                all.add((materials[kind].texture() == null ? grain : grain.textureOffset(x, y)).check());
            });
        });
        return all;
    }

    /** One body, without the slivers that would make it costly; or grains, if it is small or mostly slivers. */
    List<BodyDef> slab(Strata<Grains> solid) {
        Strata<Grains> plump = new Strata<>();
        // The mass of all, that of the plump pieces, and what all are worth in grains.
        double[] sums = new double[3];
        solid.forEach((grains, pieces) -> {
            Rubble rubble = rubbleOf(grains);
            Convex.merge(pieces, tolerance);
            pieces.stream().filter(piece -> !rubble.isCrumb(piece)).forEach(plump.of(grains)::add);
            sums[0] += grains.materials().get(0).density() * Convex.area(pieces);
            sums[1] += grains.materials().get(0).density() * Convex.area(plump.of(grains));
            sums[2] += rubble.count(pieces);
        });
        if (sums[2] < SLAB || sums[1] < 0.9 * sums[0]) {
            return grains(solid);
        }
        double x = plump.centroid(0);
        double y = plump.centroid(1);
        BodyDef slab = BodyDef.dynamic().at(x, y).textureOffset(x, y).layer(body.layer());
        plump.forEach((grains, pieces) -> {
            Material material = grains.materials().get(0).denser(sums[0] / sums[1]);
            pieces.forEach(piece -> slab.part(
                    Part.of(piece.toShape(x, y, 1)).withMaterial(material).withFilter(grains.filter())));
        });
        return Collections.singletonList(slab.check());
    }
}
