package dev.scree;

import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.Trig;
import dev.scree.internal.gameplay.Shards;
import dev.scree.internal.gameplay.Touch;
import dev.scree.internal.ground.Convex;
import dev.scree.internal.ground.Strata;
import dev.scree.internal.ground.Trapezoids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Breaks bodies into shards. */
final class Shatterer {
    private Shatterer() {}

    /** Whether an impact is hard enough to shatter one of its bodies. */
    static boolean breaks(Body body, Touch impact) {
        BodyDef def = body.def;
        return !body.isRemoved()
                && !def.isGround()
                && def.shatterSpeed() > 0
                && impact.impact()[4] >= def.shatterSpeed()
                && body.shape(0).area() > 0;
    }

    /** As {@link PhysicsWorld#shatter}. */
    static List<Body> shatter(Body body, int count) {
        PhysicsWorld world = body.world;
        List<BodyDef> shards = cut(body.toDef(), count, 31L * body.id() + world.state.frames);
        if (shards.isEmpty()) {
            throw new IllegalArgumentException(body + " has no solid area to shatter");
        }
        Checks.atMost("bodies", world.bodies().size() - 1L + shards.size(), Limits.BODIES);
        world.remove(body);
        return shards.stream().map(world::add).collect(Collectors.toList());
    }

    /** The shards that a body breaks into; none if it has no solid area. Each moves as its place in the body did. */
    private static List<BodyDef> cut(BodyDef whole, int count, long seed) {
        Strata<Part> solid = new Strata<>();
        List<Part> kinds = new ArrayList<>();
        double mass = 0;
        for (Part part : whole.parts()) {
            if (!part.isSensor() && part.shape().area() > 0) {
                kinds.add(kinds.stream().filter(part::behavesLike).findFirst().orElse(part));
                solid.of(kinds.get(kinds.size() - 1)).addAll(Trapezoids.of(part.shape()));
                mass += part.material().density() * part.shape().area();
            }
        }
        List<Part> owners = new ArrayList<>();
        List<Convex> fragments = new ArrayList<>();
        if (!kinds.isEmpty()) {
            Shards.cut(solid, count, seed, (kind, fragment) -> {
                owners.add(kind);
                fragments.add(fragment);
            });
        }
        return shardsOf(whole, owners, fragments, mass);
    }

    private static List<BodyDef> shardsOf(BodyDef whole, List<Part> owners, List<Convex> fragments, double wholeMass) {
        double kept = 0;
        double[] center = new double[2];
        for (int i = 0; i < fragments.size(); i++) {
            double mass = owners.get(i).material().density() * fragments.get(i).area;
            kept += mass;
            center[0] += mass * fragments.get(i).centroid(0);
            center[1] += mass * fragments.get(i).centroid(1);
        }
        double gain = wholeMass / kept;
        double cos = Trig.cos(whole.angle());
        double sin = Trig.sin(whole.angle());
        double spin = whole.angularVelocity();
        // A body that is not dynamic turns about its origin.
        double pivotX = whole.type() == BodyType.DYNAMIC ? center[0] / kept : 0;
        double pivotY = whole.type() == BodyType.DYNAMIC ? center[1] / kept : 0;
        Map<Material, Material> materials = new HashMap<>();
        List<BodyDef> shards = new ArrayList<>();
        for (int i = 0; i < fragments.size(); i++) {
            double x = fragments.get(i).centroid(0);
            double y = fragments.get(i).centroid(1);
            Material material = materials.computeIfAbsent(owners.get(i).material(), old -> old.denser(gain));
            BodyDef shard = whole.settings()
                    .type(BodyType.DYNAMIC)
                    .fixedRotation(false)
                    .shatterAt(0, 0)
                    .enabled(true)
                    .part(Part.of(fragments.get(i).toShape(x, y, 1))
                            .withMaterial(material)
                            .withFilter(owners.get(i).filter()))
                    .at(whole.x() + cos * x - sin * y, whole.y() + sin * x + cos * y)
                    .angle(whole.angle())
                    .velocity(
                            whole.velocityX() - spin * (sin * (x - pivotX) + cos * (y - pivotY)),
                            whole.velocityY() + spin * (cos * (x - pivotX) - sin * (y - pivotY)))
                    .angularVelocity(spin);

            SpriteDef sprite = whole.sprite();
            if (sprite != null) {
                shard.sprite(sprite.withPlace(sprite.x() - x, sprite.y() - y, sprite.angle()))
                        .clipsSprite(true);
            }
            shards.add((material.texture() == null
                            ? shard
                            : shard.textureOffset(whole.textureOffsetX() + x, whole.textureOffsetY() + y))
                    .check());
        }
        return shards;
    }
}
