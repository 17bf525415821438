package dev.scree;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.Trig;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.BodyRecord;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Hull;
import dev.scree.internal.body.MassData;
import dev.scree.internal.gameplay.SensorSweep;
import dev.scree.internal.report.ContactCursor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a rigid body in a {@link PhysicsWorld}. Once the body is removed, reading or setting its state throws an
 * {@link IllegalStateException}; a handle never comes to stand for another body.
 *
 * <p>Lengths and masses are in the world's units, times in seconds, and angles in radians, counter-clockwise.
 */
public final class Body {
    final PhysicsWorld world;
    final BodyRecord record;

    /** The {@link BodyDef#settings}. Replaced, never changed, so other bodies and snapshots can hold it. */
    BodyDef def;

    Part[] parts;
    /** How many of them are sensors. */
    int sensors;
    /** The places in the world's list of bodies, and in the group's. */
    int index;

    int indexInGroup;

    /** The simulated time at which the motion began. */
    double motionStart;

    private List<Joint> joints = Collections.emptyList();
    private @Nullable Object userData;

    Body(PhysicsWorld world, int id, BodyDef def) {
        this.world = world;
        this.def = world.registry.settings.share(def, BodyDef::settings);
        parts = def.check().partArray();
        userData = def.userData();
        record = new BodyRecord(id, def.name());
        record.handle = this;
        BodyInstaller.configure(this, BodyInstaller.massOf(parts, def.type()));
    }

    static Body of(BodyRecord record) {
        return (Body) Objects.requireNonNull(record.handle);
    }

    /** Moves a list of records to {@code out} as their handles, and returns that. */
    static Array<Body> handles(Array<BodyRecord> records, Array<Body> out) {
        out.clear();
        for (int i = 0; i < records.size; i++) {
            out.add(of(records.get(i)));
        }
        records.clear();
        return out;
    }

    /**
     * A number that counts from 0 in the order in which bodies were added. It is never used again, unless a snapshot
     * is restored.
     */
    public int id() {
        return record.id;
    }

    /** The name from its definition; null for none. */
    public @Nullable String name() {
        return record.name;
    }

    /** Whether it is static, kinematic or dynamic. */
    public BodyType type() {
        return def.type();
    }

    /** Makes it static, kinematic or dynamic. A body that becomes static loses its velocity. Its joints stay. */
    public void setType(BodyType type) {
        redefine(definition().type(type));
    }

    /** Whether it has been removed from its world, by the game, a sink, a shattering or a restore. */
    public boolean isRemoved() {
        return record.removed;
    }

    /** The game's own object for this body; null for none. */
    public @Nullable Object userData() {
        return userData;
    }

    /** Attaches any object of the game, or null. It is not saved in files or snapshots. */
    public void setUserData(@Nullable Object userData) {
        this.userData = userData;
    }

    /** The custom properties of its definition. Read-only. */
    public Map<String, String> properties() {
        return def.properties();
    }

    /** The picture that is drawn in place of its shapes; null for none. */
    public @Nullable SpriteDef sprite() {
        return def.sprite();
    }

    /** The group of grains that it belongs to; null if it is not a grain. */
    public @Nullable Group group() {
        String group = def.group();
        return group == null ? null : world.group(group);
    }

    /** A read-only list of its joints as they are now. The list does not follow later changes. */
    public List<Joint> joints() {
        return joints;
    }

    /** The number of its parts, sensors included. */
    public int partCount() {
        return parts.length;
    }

    /** The part with an index from 0 to {@link #partCount} - 1. */
    public Part part(int index) {
        return parts[index];
    }

    /** Short for {@code part(index).shape()}. */
    public Shape shape(int index) {
        return part(index).shape();
    }

    /** Changes a part's shape, material, filter or surface. Its contacts keep their history unless shape or mass change. */
    public void setPart(int index, Part part) {
        List<Part> parts = definition().parts();
        parts.set(index, part);
        redefine(definition().parts(parts));
    }

    /** Adds a part at the end of the list, and returns its index. For a static or kinematic body, the time that this takes does not grow with the number of parts. */
    public int addPart(Part part) {
        checkNotGround("no part can be added to it");
        Part resolved = def.copy().part(part).check().partArray()[0];
        Checks.atMost("parts in one body", parts.length + 1L, Limits.PARTS);
        if (type() == BodyType.DYNAMIC || !def.enabled()) {
            redefine(definition().part(part));
            return parts.length - 1;
        }
        BodyInstaller.exchange(this, new IntArray(), Collections.singletonList(resolved));
        BodyInstaller.fixturesOf(record.fixtures, parts.length - 1).forEach(world.simulation.pager::loadAround);
        restartMotion();
        return parts.length - 1;
    }

    /**
     * Removes a part, and moves the last one into its place. For a static or kinematic body, the time that this takes does not grow with the number of parts.
     *
     * @throws IllegalArgumentException if there is no such part, or it is the only one
     */
    public void removePart(int index) {
        checkNotGround("no part can be removed from it");
        Checks.between("the index of a part", index, 0, parts.length - 1);
        if (parts.length == 1) {
            throw new IllegalArgumentException("a body needs at least one shape: remove " + this + " instead");
        }
        if (type() == BodyType.DYNAMIC || !def.enabled()) {
            List<Part> rest = definition().parts();
            Collections.swap(rest, index, parts.length - 1);
            redefine(definition().parts(rest.subList(0, parts.length - 1)));
            return;
        }
        BodyInstaller.fixturesOf(record.fixtures, index).forEach(world.simulation.pager::loadAround);
        BodyInstaller.exchange(this, IntArray.with(index), Collections.emptyList());
        restartMotion();
    }

    /** Whether it is switched on. */
    public boolean isEnabled() {
        return def.enabled();
    }

    /**
     * Switches the body off or on. While it is off it stands still, touches nothing, is not drawn and is found by no query, and its joints
     * do nothing. It keeps its velocity for when it is switched on again. What rested on it falls.
     */
    public void setEnabled(boolean enabled) {
        check();
        if (enabled != def.enabled()) {
            BodyInstaller.redefine(this, definition().enabled(enabled));
        }
    }

    /** The draw layer, as in {@link BodyDef#layer(int)}. */
    public int layer() {
        return def.layer();
    }

    /** Moves the body to another draw layer. */
    public void setLayer(int layer) {
        check();
        if (layer != def.layer()) {
            BodyInstaller.redefine(this, definition().layer(layer));
        }
    }

    /** Whether its sprite shows only within its shapes. */
    public boolean clipsSprite() {
        return def.clipsSprite();
    }

    /** Writes the {@link BodyDef#textureOffset offset of its textures} to {@code out}, and returns that. */
    public Vector2 textureOffset(Vector2 out) {
        return out.set((float) def.textureOffsetX(), (float) def.textureOffsetY());
    }

    /** The ground that this is the body of, or null. */
    public @Nullable Ground ground() {
        return def.isGround()
                ? world.registry.grounds.stream()
                        .filter(ground -> ground.body() == this)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /**
     * Makes the world ask its {@link PhysicsWorld#setPairFilter pair filter} about this body again. Call it when the
     * answer has changed.
     */
    public void refilter() {
        loadSurroundings();
        world.simulation.edits.refilter(record);
        wake();
    }

    /** A definition that makes this body again as it is now. */
    public BodyDef toDef() {
        BodyDef now = definition().at(x(), y()).angle(angle()).userData(userData);
        return now.velocity(velocityX(), velocityY()).angularVelocity(angularVelocity());
    }

    /**
     * Takes over the type, the parts and the settings of a definition, usually a changed {@link #toDef}: damping, gravity
     * scale, fixed rotation, sleep, reporting, motion, sprite and properties. The pose, the velocity, the name, the group
     * and the user data stay.
     */
    public void redefine(BodyDef changed) {
        checkNotGround("it cannot be redefined");
        BodyInstaller.redefine(this, changed.copy().name(name()).group(def.group()));
    }

    /** The mass, which is its solid parts' area times their density; 0 unless the body is dynamic. */
    public double mass() {
        return def.enabled() ? record.mass : BodyInstaller.massOf(parts, type()).mass;
    }

    /** The moment of inertia about the centre of mass, in mass x length^2; 0 unless the body is dynamic and free to turn. */
    public double inertia() {
        return def.enabled() || def.fixedRotation() ? record.inertia : BodyInstaller.massOf(parts, type()).inertia;
    }

    /** The x of the body's origin, in world units. */
    public double x() {
        return centerX() - offsetX(angle());
    }

    /** The y of the body's origin, in world units. */
    public double y() {
        return centerY() - offsetY(angle());
    }

    /** Writes the body's origin to {@code out}, and returns that. */
    public Vector2 position(Vector2 out) {
        return out.set((float) x(), (float) y());
    }

    /** The x of the centre of mass. That of a static or kinematic body is its origin. */
    public double centerX() {
        return term(0, 0);
    }

    /** The y of the centre of mass. */
    public double centerY() {
        return term(0, 1);
    }

    /** How far it has turned, in radians, counter-clockwise. It is not wrapped, so it counts whole turns. */
    public double angle() {
        return term(0, 2);
    }

    /** The velocity of the centre of mass along x, in length / s. */
    public double velocityX() {
        return term(1, 0);
    }

    /** The velocity of the centre of mass along y, in length / s. */
    public double velocityY() {
        return term(1, 1);
    }

    /** Writes the velocity of the centre of mass to {@code out}, and returns that. */
    public Vector2 velocity(Vector2 out) {
        return out.set((float) velocityX(), (float) velocityY());
    }

    /** How fast it turns, in radians a second, counter-clockwise. */
    public double angularVelocity() {
        return term(1, 2);
    }

    /** Writes to {@code out} where to draw the origin, between the last two frames. See {@link PhysicsWorld#advance}. */
    public Vector2 drawPosition(Vector2 out) {
        double angle = blended(2);
        double x = blended(0) - offsetX(angle);
        double y = blended(1) - offsetY(angle);
        return out.set((float) x, (float) y);
    }

    /** The angle that goes with {@link #drawPosition}, from -pi to pi. */
    public float drawAngle() {
        return (float) Trig.wrap(blended(2));
    }

    /**
     * Writes the sum of all contact forces on the body to {@code out}, and returns that. For a body that is not dynamic, it
     * takes a pass over all contacts, once a frame.
     */
    public Vector2 contactForce(Vector2 out) {
        check();
        if (record.page == null && record.isDynamic() && !bodies().isBesidePage(record.slot)) {
            return out.set(bodies().force(record.slot, 0), bodies().force(record.slot, 1));
        }
        return out.set((float) load(0), (float) load(1));
    }

    /** The normal forces on the body, summed and divided by its perimeter: force / length. */
    public double pressure() {
        check();
        return load(2) / perimeter();
    }

    /** Lists the bodies that touch this one: those that {@link PhysicsWorld#forEachContact} pairs it with. Returns {@code out}. */
    public Array<Body> touching(Array<Body> out) {
        out.clear();
        Set<Body> known = new HashSet<>();
        forEachContact(contact -> {
            Body other = contact.bodyA() == this ? contact.bodyB() : contact.bodyA();
            if (known.add(other)) {
                out.add(other);
            }
        });
        return out;
    }

    /** Calls {@code action} for each point at which this body touches another. This one may be its A or its B. The action must not change the world. */
    public void forEachContact(Consumer<Contact> action) {
        check();
        Contact contact = new Contact(new ContactCursor(bodies(), world.state.blocks));
        world.simulation.contacts.forEach(record, contact.cursor, () -> action.accept(contact));
    }

    /**
     * How finely the body was stepped in the last frame, in substeps a frame; 0 if it is static or asleep. Bodies that can reach
     * each other form a cluster and share their substeps, of which a hard impact or a great load asks for more.
     */
    public int substeps() {
        check();
        return world.simulation.step.substepsOf(record);
    }

    /** Lists the bodies that were in this one's sensors after the last frame. Returns {@code out}. */
    public Array<Body> sensed(Array<Body> out) {
        return handles(world.gameplay.tracker.sensed(record, sensors > 1, world.found), out);
    }

    /** Whether it is at rest and takes no time in a frame. It wakes by itself when something would move it. */
    public boolean isAsleep() {
        check();
        return record.page != null || bodies().isAsleep(record.slot);
    }

    /** Wakes the body, if it sleeps, and restarts the time for which it has been still. */
    public void wake() {
        slot();
        if (!record.isStatic) {
            world.simulation.edits.moved(record);
        }
    }

    /** The simulated time, in seconds, at which the body arrived within its own size of where it is now. */
    public double depositTime() {
        check();
        return record.page == null ? bodies().depositTime(record.slot) : record.page.depositTime[record.slot];
    }

    /** The distance from a point in the world to the body's nearest solid part, negative inside one. */
    public double distanceTo(double x, double y) {
        double dx = x - centerX();
        double dy = y - centerY();
        double cos = Trig.cos(angle());
        double sin = Trig.sin(angle());
        double localX = cos * dx + sin * dy + record.centerX;
        double localY = cos * dy - sin * dx + record.centerY;
        double nearest = Double.POSITIVE_INFINITY;
        for (Part part : parts) {
            nearest = part.isSensor() ? nearest : Math.min(nearest, part.shape().distanceTo(localX, localY));
        }
        return nearest;
    }

    /** Teleports the body's origin, and sets its angle in radians. Its velocity stays. */
    public void setTransform(double x, double y, double angle) {
        checkNotGround("it cannot be moved");
        Checks.finite("x", x);
        Checks.finite("y", y);
        Checks.finite("angle", angle);
        loadSurroundings();
        place(x, y, angle);
        world.simulation.edits.teleported(record);
        loadSurroundings();
        joints.forEach(Joint::wake);
    }

    /** Sets the velocity of the centre of mass, in length / s. A static body can have none. */
    public void setVelocity(double x, double y) {
        move(checkSpeed(type(), "velocity's x", x), checkSpeed(type(), "velocity's y", y), angularVelocity());
        world.simulation.edits.driven(record);
    }

    /** Sets how fast it turns, in radians a second, counter-clockwise. A static body cannot turn. */
    public void setAngularVelocity(double radiansPerSecond) {
        move(velocityX(), velocityY(), checkSpeed(type(), "angularVelocity", radiansPerSecond));
        wake();
    }

    /** Starts a kinematic body on a motion from where it is; null stops it. */
    public void setMotion(@Nullable Motion motion) {
        redefine(definition().motion(null));
        redefine(definition().motion(motion));
    }

    /**
     * Pushes the centre of mass throughout the next frame, in mass x length / s^2. Forces add up, so apply a steady one
     * in {@link PhysicsWorld#setFrameListener}. Only dynamic bodies feel forces and impulses.
     */
    public void applyForce(double x, double y) {
        applyForce(Checks.finite("the force's x", x), Checks.finite("the force's y", y), 0);
    }

    /** As {@link #applyForce(double, double)}, at a point of the world. */
    public void applyForce(Vector2 force, Vector2 point) {
        double torque = torque(force, point);
        applyForce(force.x, force.y, torque);
    }

    /** Twists the body counter-clockwise throughout the next frame, in force x length. */
    public void applyTorque(double torque) {
        applyForce(0, 0, Checks.finite("torque", torque));
    }

    /** Changes the momentum at once, in mass x length / s. */
    public void applyImpulse(double x, double y) {
        addImpulse(Checks.finite("the impulse's x", x), Checks.finite("the impulse's y", y), 0);
    }

    /** As {@link #applyImpulse(double, double)}, at a point of the world. */
    public void applyImpulse(Vector2 impulse, Vector2 point) {
        double moment = torque(impulse, point);
        addImpulse(impulse.x, impulse.y, moment);
    }

    /** Changes the angular momentum at once, in mass x length^2 / s, counter-clockwise. */
    public void applyAngularImpulse(double impulse) {
        addImpulse(0, 0, Checks.finite("impulse", impulse));
    }

    /** Turns a point of the body's frame into one of the world, in place, and returns it. */
    public Vector2 toWorld(Vector2 point) {
        double cos = Trig.cos(angle());
        double sin = Trig.sin(angle());
        return point.set((float) (x() + cos * point.x - sin * point.y), (float) (y() + sin * point.x + cos * point.y));
    }

    /** The reverse of {@link #toWorld}. */
    public Vector2 toLocal(Vector2 point) {
        double cos = Trig.cos(angle());
        double sin = Trig.sin(angle());
        double dx = point.x - x();
        double dy = point.y - y();
        return point.set((float) (cos * dx + sin * dy), (float) (cos * dy - sin * dx));
    }

    /** Writes the box around the solid parts to {@code out}, and returns that. */
    public Rectangle bounds(Rectangle out) {
        if (record.page != null) {
            return world.state.queries.probe.set(shape(0), x(), y(), angle()).bounds(out);
        }
        out.set((float) centerX(), (float) centerY(), 0, 0);
        Hull hull = new Hull();
        for (int i = 0; i < record.fixtures.length; i++) {
            world.state.fixtures.place(hull, record.fixtures[i].id, bodies(), 0, 0);
            if (i == 0) {
                out.setPosition((float) hull.extent(1, 0), (float) hull.extent(0, 1));
            }
            out.merge((float) -hull.extent(-1, 0), (float) -hull.extent(0, -1))
                    .merge((float) hull.extent(1, 0), (float) hull.extent(0, 1));
        }
        return out;
    }

    @Override
    public String toString() {
        return record.toString();
    }

    void place(double x, double y, double angle) {
        bodies().place(slot(), x + offsetX(angle), y + offsetY(angle), angle, world.time());
    }

    /** Brings the body and all that it may touch out of their pages. To be called before it is moved or changed, and after. */
    void loadSurroundings() {
        slot();
        world.simulation.pager.loadAround(record.fixtures);
    }

    void move(double velocityX, double velocityY, double angularVelocity) {
        if (!def.enabled()) {
            def = def.copy().velocity(velocityX, velocityY).angularVelocity(angularVelocity);
            return;
        }
        int slot = slot();
        bodies().setVelocity(slot, 0, velocityX);
        bodies().setVelocity(slot, 1, velocityY);
        bodies().setVelocity(slot, 2, angularVelocity);
    }

    void define(BodyDef changed, Part[] changedParts, MassData massData) {
        def = world.registry.settings.share(changed, BodyDef::settings);
        parts = changedParts;
        BodyInstaller.configure(this, massData);
    }

    /** Goes back to the settings and the parts that a snapshot or a page holds. */
    void reinstate(BodyDef oldDef, Part[] oldParts) {
        if (def != oldDef || parts != oldParts) {
            def = oldDef;
            parts = oldParts;
            BodyInstaller.configure(this, BodyInstaller.massOf(parts, def.type()));
        }
    }

    /** Of the solid parts, or of the sensors if there are no others. */
    double perimeter() {
        boolean onlySensors = sensors == parts.length;
        double sum = 0;
        for (Part part : parts) {
            sum += part.isSensor() && !onlySensors ? 0 : part.shape().perimeter();
        }
        return sum;
    }

    /** Tells the tracker what is in each sensor. */
    void sense(SensorSweep sweep) {
        for (int index = 0; index < parts.length && def.enabled(); index++) {
            if (parts[index].isSensor()) {
                Filter filter = parts[index].filter();
                Predicate<Fixture> among = fixture -> senses(fixture, filter);
                world.state.queries.probe.set(shape(index), x(), y(), angle());
                world.gameplay.tracker.sense(record, index, world.state.queries.overlapping(among));
                world.gameplay.tracker.senseCrossing(
                        record, index, sweep.crossing(world.state, record, shape(index), among));
            }
        }
    }

    private boolean senses(Fixture fixture, Filter filter) {
        return fixture.body != record
                && !(fixture.body.isStatic && record.isStatic)
                && of(fixture.body).part(fixture.part).filter().collidesWith(filter);
    }

    void startMotion(double time) {
        motionStart = time;
        Motion motion = def.motion();
        if (motion != null && def.enabled()) {
            world.state.motions.add(record, motion.trajectory(), time);
        }
    }

    /** How fast a motion can change depends on the body's reach. */
    private void restartMotion() {
        world.state.motions.remove(record);
        startMotion(motionStart);
    }

    private void checkNotGround(String refusal) {
        check();
        if (def.isGround()) {
            throw new IllegalStateException(
                    this + " belongs to a ground, so " + refusal + "; edit the ground with add, carve or crumble");
        }
    }

    /** Notes a joint that comes or goes, and the body that it keeps this one from colliding with, if any. */
    void link(Joint joint, @Nullable Body unpaired, boolean comes) {
        List<Joint> changed = new ArrayList<>(joints);
        changed.remove(joint);
        if (comes) {
            changed.add(joint);
        }
        joints = Collections.unmodifiableList(changed);
        if (unpaired != null) {
            world.simulation.edits.setJoined(record, unpaired.record, comes);
        }
    }

    void abandon() {
        record.removed = true;
        record.joined = null;
        record.speedChange = 0;
        record.dropping = false;
        joints = Collections.emptyList();
    }

    static double checkSpeed(BodyType type, String name, double speed) {
        if (Checks.finite(name, speed) != 0 && type == BodyType.STATIC) {
            throw new IllegalArgumentException(name + " must be 0 for a static body: make it kinematic");
        }
        return speed;
    }

    private void applyForce(double x, double y, double torque) {
        slot();
        if (record.isDynamic() && (x != 0 || y != 0 || torque != 0)) {
            world.simulation.edits.applyForce(record, x, y, torque);
        }
    }

    private void addImpulse(double x, double y, double moment) {
        bodies().addImpulse(slot(), x, y, moment);
        world.simulation.edits.driven(record);
    }

    private double torque(Vector2 force, Vector2 point) {
        Checks.finite("the force or impulse", (double) force.x + force.y);
        return Checks.finite("the point", (point.x - centerX()) * force.y - (point.y - centerY()) * force.x);
    }

    private BodyDef definition() {
        BodyDef whole = def.copy().name(name());
        for (Part part : parts) {
            whole.part(part.asDefined());
        }
        return whole;
    }

    private Bodies bodies() {
        return world.state.bodies;
    }

    double offsetX(double angle) {
        return Trig.cos(angle) * record.centerX - Trig.sin(angle) * record.centerY;
    }

    double offsetY(double angle) {
        return Trig.sin(angle) * record.centerX + Trig.cos(angle) * record.centerY;
    }

    private double blended(int axis) {
        check();
        return record.page == null ? bodies().blended(record.slot, axis) : term(0, axis);
    }

    /** The x or y of the contact force, or the sum of the normal forces. */
    private double load(int field) {
        return record.page == null
                ? world.loads()[3 * record.slot + field]
                : record.page.loads()[3 * record.slot + field];
    }

    private double term(int derivative, int axis) {
        check();
        if (derivative == 1 && !def.enabled()) {
            return axis == 0 ? def.velocityX() : axis == 1 ? def.velocityY() : def.angularVelocity();
        }
        return derivative == 0
                ? bodies().coordinate(record, axis)
                : record.page == null ? bodies().velocity(record.slot, axis) : 0;
    }

    void check() {
        if (record.removed) {
            throw new IllegalStateException(this + " has been removed");
        }
    }

    /** For a change to the body. It brings the body out of its page, which a mere look at it must never do. */
    int slot() {
        check();
        world.simulation.pager.load(record);
        return record.slot;
    }
}
