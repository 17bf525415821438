package dev.scree.scene;

import dev.scree.BodyDef;
import dev.scree.EmitterDef;
import dev.scree.FieldDef;
import dev.scree.Grains;
import dev.scree.GroundDef;
import dev.scree.JointDef;
import dev.scree.JointType;
import dev.scree.Motion;
import dev.scree.MoverDef;
import dev.scree.SinkDef;
import dev.scree.SpriteDef;
import dev.scree.geometry.Shape;
import dev.scree.internal.Trig;
import dev.scree.scene.internal.Transform;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies things from a prefab's frame to an instance's place, and gives them their names there. */
final class Placement {
    private final Instance instance;
    private final Map<String, PropertyType> types;
    private final Transform turn;
    private final Transform pose;
    private final Set<@Nullable String> ownNames = new HashSet<>();

    Placement(Instance instance, Map<String, PropertyType> types) {
        this.instance = instance;
        this.types = types;
        double cos = Trig.cos(instance.angle());
        double sin = Trig.sin(instance.angle());
        turn = new Transform(cos, sin, -sin, cos, 0, 0);
        pose = new Transform(cos, sin, -sin, cos, instance.x(), instance.y());
    }

    /** {@code local} has no instances. */
    Scene place(Scene local) {
        local.allBodies().forEach(body -> ownNames.add(body.name()));
        local.fields().forEach(field -> ownNames.add(field.name()));
        local.joints().forEach(link -> ownNames.add(link.joint().name()));
        local.emitters().forEach(emitter -> ownNames.add(emitter.name()));
        local.sinks().forEach(sink -> ownNames.add(sink.name()));
        local.markers().forEach(marker -> ownNames.add(marker.name()));
        Scene placed = new Scene();
        IdentityHashMap<BodyDef, Integer> indices = JointBodies.indices(local);
        local.bodies().forEach(body -> placed.bodies().add(placeBody(body.copy())));
        local.grounds().forEach(ground -> placed.grounds().add(ground(ground)));
        local.movers().forEach(mover -> placed.movers().add(mover(mover)));
        local.fields().forEach(field -> placed.fields().add(field(field)));
        List<BodyDef> bodies = placed.allBodies();
        for (Link link : local.joints()) {
            Integer a = indices.get(link.bodyA());
            BodyDef b = bodies.get(Objects.requireNonNull(indices.get(link.bodyB())));
            placed.joints().add(new Link(joint(link.joint()), a == null ? null : bodies.get(a), b));
        }
        local.fills().forEach(fill -> placed.fills().add(new Fill(shape(fill.region()), fill.grains(), fill.limit())));
        local.emitters().forEach(emitter -> placed.emitters().add(emitter(emitter)));
        local.sinks()
                .forEach(sink ->
                        placed.sinks().add(SinkDef.of(shape(sink.region())).name(name(sink.name()))));
        local.markers().forEach(marker -> placed.markers().add(marker(marker)));
        local.backdrops().forEach(backdrop -> placed.backdrops().add(backdrop(backdrop)));
        return placed;
    }

    /** Changes a copy of a body in place. */
    private BodyDef placeBody(BodyDef body) {
        double[] at = apply(pose, body.x(), body.y());
        double[] velocity = apply(turn, body.velocityX(), body.velocityY());
        label(body, body)
                .at(at[0], at[1])
                .angle(body.angle() + instance.angle())
                .velocity(velocity[0], velocity[1]);
        Motion motion = body.motion();
        return motion == null ? body : body.motion(motion(motion));
    }

    /** Gives a body the name, the layer and the properties that {@code local} has in this instance. */
    private BodyDef label(BodyDef body, BodyDef local) {
        properties(local.properties()).forEach(body::property);
        return body.name(name(local.name())).layer(local.layer() + instance.layer());
    }

    /** A base is level, so a turned ground finds its own. */
    private GroundDef ground(GroundDef local) {
        GroundDef ground = GroundDef.empty().chunk(local.chunk());
        if (local.base() == Double.NEGATIVE_INFINITY || (!Double.isNaN(local.base()) && instance.angle() == 0)) {
            ground.base(local.base() + instance.y());
        }
        for (GroundDef.Stroke stroke : local.strokes()) {
            Grains grains = stroke.grains();
            if (grains == null) {
                ground.carve(shape(stroke.region()));
            } else if (stroke.isPiece()) {
                ground.piece(shape(stroke.region()), grains);
            } else {
                ground.add(shape(stroke.region()), grains);
            }
        }
        label(ground.body(), local.body())
                .enabled(local.body().enabled())
                .reportContacts(local.body().reportContacts());
        return ground;
    }

    /** A mover stays upright. */
    private MoverDef mover(MoverDef local) {
        MoverDef mover = local.copy();
        placeBody(mover.body()).angle(local.body().angle());
        return mover;
    }

    private FieldDef field(FieldDef local) {
        double[] velocity = apply(turn, local.velocityX(), local.velocityY());
        return local.copy()
                .name(name(local.name()))
                .region(shape(local.region()))
                .velocity(velocity[0], velocity[1])
                .layer(local.layer() + instance.layer());
    }

    private Motion motion(Motion motion) {
        double[] given = motion.arguments();
        return switch (motion.kind()) {
            case SPIN, FLIP -> motion;
            case OSCILLATE -> {
                double[] by = apply(turn, given[0], given[1]);
                yield Motion.oscillate(by[0], by[1], given[2], given[3]);
            }
            case PATH -> Motion.path(given[0], waypoints(given));
            case LOOP -> Motion.loop(given[0], waypoints(given));
            case SHUTTLE -> Motion.shuttle(given[0], waypoints(given));
        };
    }

    private double[] waypoints(double[] arguments) {
        return turn.apply(Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    private JointDef joint(JointDef local) {
        double[] at = apply(pose, local.anchorAx(), local.anchorAy(), local.anchorBx(), local.anchorBy());
        double[] axis = apply(turn, local.axisX(), local.axisY());
        double[] sheaves = local.type() == JointType.PULLEY ? apply(pose, local.sheaves()) : local.sheaves();
        return local.copy()
                .name(name(local.name()))
                .sheaves(sheaves[0], sheaves[1], sheaves[2], sheaves[3])
                .anchors(at[0], at[1], at[2], at[3])
                .axis(axis[0], axis[1]);
    }

    /** A mouth is always upright, so it takes the nearest quarter turn. */
    private EmitterDef emitter(EmitterDef local) {
        double[] at = apply(pose, local.x(), local.y());
        double[] velocity = apply(turn, local.velocityX(), local.velocityY());
        boolean sideways = Math.abs(turn.xy) > Math.abs(turn.xx);
        return EmitterDef.of(local.grains(), local.rate())
                .name(name(local.name()))
                .at(at[0], at[1])
                .mouth(
                        sideways ? local.mouthHeight() : local.mouthWidth(),
                        sideways ? local.mouthWidth() : local.mouthHeight())
                .velocity(velocity[0], velocity[1])
                .limit(local.limit());
    }

    private Marker marker(Marker local) {
        return new Marker(
                local.name().isEmpty() ? "" : prefixed(local.name()),
                local.kind(),
                pose.apply(local.points()),
                properties(local.properties()));
    }

    private Backdrop backdrop(Backdrop local) {
        SpriteDef sprite = local.sprite();
        double[] at = apply(pose, sprite.x(), sprite.y());
        return new Backdrop(sprite.withPlace(at[0], at[1], sprite.angle() + instance.angle()), local.parallax());
    }

    /** A reference to a thing of the same prefab leads to this instance's own. */
    private Map<String, String> properties(Map<String, String> local) {
        Map<String, String> properties = new LinkedHashMap<>(local);
        properties.replaceAll((key, value) -> {
            PropertyType type = types.get(key);
            return type != null
                            && type.kind() == PropertyType.Kind.REFERENCE
                            && !value.isEmpty()
                            && ownNames.contains(value)
                    ? prefixed(value)
                    : value;
        });
        return properties;
    }

    private Shape shape(Shape local) {
        return local.turned(instance.angle()).moved(instance.x(), instance.y());
    }

    private @Nullable String name(@Nullable String local) {
        return local == null ? null : prefixed(local);
    }

    private String prefixed(String local) {
        return instance.name() + "/" + local;
    }

    private static double[] apply(Transform map, double... points) {
        return map.apply(points);
    }
}
