package dev.scree;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.body.BodyDynamics;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.MassData;
import dev.scree.internal.body.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Puts a body's definition into the engine, and changes it there with as little loss of contact history as can be. */
final class BodyInstaller {
    private static final MassData MASSLESS = new MassData(new Shape[0], new double[0], false);

    private BodyInstaller() {}

    /** A sensor has no mass, unless the body has no other parts. */
    static MassData massOf(Part[] parts, BodyType type) {
        if (type != BodyType.DYNAMIC) {
            return MASSLESS;
        }
        boolean onlySensors = sensors(parts) == parts.length;
        Shape[] shapes = new Shape[parts.length];
        double[] densities = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            shapes[i] = parts[i].shape();
            densities[i] = parts[i].isSensor() && !onlySensors
                    ? 0
                    : parts[i].material().density();
        }
        return new MassData(shapes, densities, true);
    }

    static int sensors(Part[] parts) {
        int count = 0;
        for (Part part : parts) {
            count += part.isSensor() ? 1 : 0;
        }
        return count;
    }

    /** Gives a body its fixtures and a slot in the engine, at rest at the origin. */
    static void install(Body body) {
        List<Fixture> fixtures = new ArrayList<>(1);
        for (int i = 0; i < body.parts.length && body.def.enabled(); i++) {
            addFixtures(body, body.parts[i], i, fixtures);
        }
        body.record.fluidForce = null;
        body.record.appliedForce = null;
        body.record.fixtures = fixtures.toArray(new Fixture[0]);
        body.world.simulation.edits.add(body.record);
        restamp(body);
    }

    /** Makes the fixtures of the part that will have this index. */
    static void addFixtures(Body body, Part part, int index, List<Fixture> fixtures) {
        if (!part.isSensor()) {
            Shape shape = part.shape();
            Surface surface = part.surface(body.def.isWatched());
            for (Shape piece : body.world.settings.contactModel().law.pieces(shape)) {
                fixtures.add(body.world.simulation.edits.newFixture(
                        body.record, index, piece, 4 * shape.area() / shape.perimeter(), surface));
            }
        }
    }

    static void redefine(Body body, BodyDef def) {
        Part[] parts = def.check().partArray();
        MassData massData = massOf(parts, def.type());
        boolean sameBuild = def.enabled()
                && body.def.enabled()
                && def.type() == body.type()
                && def.fixedRotation() == body.def.fixedRotation()
                && massData.isThatOf(body.record)
                && haveSameShapes(parts, body.parts);
        boolean newMotion = def.motion() != body.def.motion();
        boolean stops = def.type() == BodyType.STATIC || (newMotion && def.type() == body.type());

        body.loadSurroundings();
        body.world.state.motions.remove(body.record);
        if (sameBuild) {
            resurface(body, def, parts, massData);
        } else {
            rebuild(body, def, parts, massData);
        }
        if (stops) {
            body.move(0, 0, 0);
        }
        body.startMotion(newMotion ? body.world.time() : body.motionStart);
        body.world.simulation.edits.moved(body.record);
        body.loadSurroundings();
        body.joints().forEach(Joint::wake);
    }

    private static boolean haveSameShapes(Part[] parts, Part[] others) {
        boolean same = parts.length == others.length;
        for (int i = 0; same && i < parts.length; i++) {
            same = parts[i].shape() == others[i].shape() && parts[i].isSensor() == others[i].isSensor();
        }
        return same;
    }

    /** Copies the body's mass and settings to its record. */
    static void configure(Body body, MassData massData) {
        BodyRecord record = body.record;
        massData.writeTo(record, body.def.fixedRotation());
        record.disabled = !body.def.enabled();
        record.mass = record.disabled ? 0 : record.mass;
        record.inertia = record.disabled ? 0 : record.inertia;
        record.isStatic = body.type() == BodyType.STATIC || record.disabled;
        body.sensors = sensors(body.parts);
        body.world.registry.useLayer(body.def.layer());
        record.canSleep = body.def.canSleep();
        record.reportsContacts = body.def.reportContacts();
        record.dynamics = BodyDynamics.of(body.def.gravityScale(), body.def.linearDamping(), body.def.angularDamping());
    }

    private static void restamp(Body body) {
        body.world.state.fixtures.restamp(body.record, body.sprite() != null || body.parts.length > 1);
    }

    private static void resurface(Body body, BodyDef def, Part[] parts, MassData massData) {
        for (Fixture fixture : body.record.fixtures) {
            Part part = parts[fixture.part];
            if (!part.behavesLike(body.part(fixture.part)) || def.isWatched() != body.def.isWatched()) {
                body.world.simulation.edits.setSurface(fixture, part.surface(def.isWatched()));
            }
        }
        body.define(def, parts, massData);
        restamp(body);
    }

    /** The body leaves the engine and joins it again. Its origin, and the velocity of each point, stay as they are. */
    private static void rebuild(Body body, BodyDef def, Part[] parts, MassData massData) {
        BodyDef was = body.toDef();
        double centerX = body.centerX();
        double centerY = body.centerY();
        body.world.registry.count(body, -1);
        body.world.simulation.edits.remove(body.record);
        body.define(def, parts, massData);
        install(body);
        body.world.registry.count(body, 1);
        body.place(was.x(), was.y(), was.angle());
        if (def.type() == BodyType.STATIC) {
            return;
        }
        double spin = was.angularVelocity();
        body.move(
                was.velocityX() - spin * (body.centerY() - centerY),
                was.velocityY() + spin * (body.centerX() - centerX),
                def.fixedRotation() ? 0 : spin);
    }

    /** Adds and removes parts of a body that is not dynamic, at the cost of the change. New parts take the places of removed ones. Places that are left over go to the last parts. */
    static void exchange(Body body, IntArray removed, List<Part> added) {
        Part[] old = body.parts;
        Fixture[] oldFixtures = body.record.fixtures;
        Part[] parts = Arrays.copyOf(old, old.length - removed.size + added.size());
        removed.sort();
        List<Fixture> gone = new ArrayList<>();
        List<Fixture> made = new ArrayList<>();
        int sensors = body.sensors;
        for (int i = 0; i < removed.size; i++) {
            gone.addAll(fixturesOf(oldFixtures, removed.get(i)));
            sensors -= old[removed.get(i)].isSensor() ? 1 : 0;
        }
        // The fixtures stay in the order of their parts, so they are copied over in runs.
        Array<Fixture> fixtures = new Array<>(0);
        // No constructor that makes a typed array works in all the versions of LibGDX that we support.
        fixtures.items = new Fixture[oldFixtures.length + added.size()];
        IdentityHashMap<Fixture, Integer> renumbered = new IdentityHashMap<>();
        int copied = 0;
        int last = old.length;
        int lastRemoved = removed.size;
        for (int i = 0; i < Math.max(removed.size, added.size()); i++) {
            int place = i < removed.size ? removed.get(i) : old.length + i - removed.size;
            if (place >= parts.length) {
                break;
            }
            fixtures.addAll(oldFixtures, copied, firstOf(oldFixtures, place) - copied);
            copied = firstOf(oldFixtures, place + 1);
            if (i < added.size()) {
                parts[place] = added.get(i);
                sensors += parts[place].isSensor() ? 1 : 0;
                int first = made.size();
                addFixtures(body, parts[place], place, made);
                made.subList(first, made.size()).forEach(fixtures::add);
            } else {
                for (last--; removed.get(lastRemoved - 1) == last; last--) {
                    lastRemoved--;
                }
                parts[place] = old[last];
                for (Fixture fixture : fixturesOf(oldFixtures, last)) {
                    fixtures.add(fixture);
                    renumbered.put(fixture, place);
                }
            }
        }
        fixtures.addAll(oldFixtures, copied, Math.max(0, firstOf(oldFixtures, parts.length) - copied));
        renumbered.forEach((fixture, place) -> fixture.part = place);
        Registry registry = body.world.registry;
        registry.count(body, -1);
        body.parts = parts;
        body.sensors = sensors;
        registry.count(body, 1);
        body.record.fixtures =
                fixtures.size == fixtures.items.length ? fixtures.items : Arrays.copyOf(fixtures.items, fixtures.size);
        body.world.simulation.fixtureEdits.exchange(body.record, gone, made);
    }

    static List<Fixture> fixturesOf(Fixture[] fixtures, int part) {
        return Arrays.asList(fixtures).subList(firstOf(fixtures, part), firstOf(fixtures, part + 1));
    }

    /** The index of the first fixture of this part or a later one. */
    private static int firstOf(Fixture[] fixtures, int part) {
        int low = 0;
        for (int high = fixtures.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (fixtures[middle].part < part) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
