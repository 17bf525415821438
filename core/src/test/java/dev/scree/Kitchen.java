package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.geometry.Shape;

/** A world with some of everything, for the tests of snapshots and files. */
public final class Kitchen {
    private Kitchen() {}

    public static PhysicsWorld of(WorldDef def) {
        return of(def, Integer.MAX_VALUE);
    }

    public static PhysicsWorld of(WorldDef def, int grains) {
        PhysicsWorld world = new PhysicsWorld(def);
        Worlds.box(world, 70, 30);
        world.fill(
                new Rectangle(0, 0, 70, 6),
                Grains.gravel(0.35, 0.55)
                        .withMaterials(
                                Material.SAND,
                                Material.STONE.withRollingResistance(0.05).withCohesion(2)),
                grains);
        world.add(EmitterDef.of(
                        Grains.discs(0.3, 0.4)
                                .withGroup("rain")
                                .withFilter(Filter.of(2, -1))
                                .withSeed(-7),
                        25)
                .name("tap")
                .at(6, 9)
                .mouth(2, 1)
                .velocity(0, -4)
                .limit(900));
        world.add(SinkDef.of(Shape.capsule(3, 1).turned(0.2)).name("drain")).setPosition(4, 0.5);
        world.add(BodyDef.kinematic()
                .name("paddle")
                .shape(Shape.ellipse(3, 1))
                .at(10, 7)
                .motion(Motion.oscillate(1, 0.5, 1, 0.4)));
        world.add(BodyDef.kinematic()
                .shape(Shape.loop(0, 0, 1, 0, 0, 1))
                .at(2, 20)
                .motion(Motion.shuttle(1, 3, 0, 3, 2)));
        world.add(BodyDef.fixed()
                .part(Part.of(Shape.chain(0, 0, 2, 0.1, 4, 0)).withOneWay(true).withSurfaceSpeed(-1))
                .sensor(Shape.box(4, 3))
                .at(4, 7));
        Body crate = world.add(BodyDef.dynamic()
                .name("crate")
                .shape(Shape.polygon(0, 0, 2, 0, 2, 1, 1, 0.5, 0, 1))
                .shape(Shape.disc(0.3).moved(1, -0.3), Material.RUBBER)
                .at(14, 9)
                .reportContacts(true)
                .linearDamping(0.1)
                .angularDamping(0.2)
                .gravityScale(1.5)
                .canSleep(false)
                .property("loot", "gold, \"3\"\n")
                .sprite(SpriteDef.of("art/crate.png", -2, 1)
                        .withPlace(1, 0.5, 0.1)
                        .withRegion(0, 8, 16, 8)));
        Body bob = world.add(BodyDef.dynamic()
                .shape(Shape.capsule(0.5, 1.5))
                .material(Material.WOOD.withTexture("art/wood.png", 2))
                .at(17, 12)
                .fixedRotation(true));
        Body arm = world.add(BodyDef.dynamic().shape(Shape.box(3, 0.3)).at(13, 14));
        world.add(JointDef.rope(15, 9.5, 17, 12).name("leash").breakAt(4000, Double.POSITIVE_INFINITY), crate, bob);
        world.add(JointDef.revolute(12, 14).limits(-3, 0.4).motor(-0.2, 30).spring(0.5, 0.1), arm);
        world.add(JointDef.wheel(17, 12, 1, 2), bob);
        return world;
    }
}
