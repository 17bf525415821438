package dev.scree;

import dev.scree.internal.state.BodyRecord;
import dev.scree.internal.state.Fixture;
import dev.scree.internal.state.Traits;
import dev.scree.internal.step.Solver;

/** Changes a living body to a new definition, with as little loss of contact history as the change allows. */
final class Redefinition {
    private Redefinition() {}

    static void apply(Body body, BodyDef def) {
        Structure structure = new Structure(def);
        boolean sameBuild = def.type() == body.type()
                && def.fixedRotation() == body.def.fixedRotation()
                && structure.hasBuildOf(body.structure);
        boolean newMotion = def.motion() != body.def.motion();
        boolean stops = def.type() == BodyType.STATIC || (newMotion && def.type() == body.type());
        Solver solver = body.world.solver;
        solver.drives.remove(body.record);
        if (sameBuild) {
            resurface(body, def, structure);
        } else {
            rebuild(body, def, structure);
        }
        if (stops) {
            body.move(0, 0, 0);
        }
        body.startMotion(newMotion ? body.world.time() : body.motionStart);
        solver.fixtures.restamp(body.record);
        solver.population.moved(body.record);
        body.joints().forEach(Joint::wake);
    }

    /** Copies the body's mass and settings to its record. */
    static void configure(Body body) {
        BodyRecord record = body.record;
        record.mass = body.structure.mass;
        record.inertia = body.def.fixedRotation() ? 0 : body.structure.inertia;
        record.centerX = body.structure.centerX;
        record.centerY = body.structure.centerY;
        record.isStatic = body.type() == BodyType.STATIC;
        record.canSleep = body.def.canSleep();
        record.traits = Traits.of(body.def.gravityScale(), body.def.linearDamping(), body.def.angularDamping());
    }

    private static void resurface(Body body, BodyDef def, Structure structure) {
        for (Fixture fixture : body.record.fixtures) {
            Part part = structure.parts[fixture.part];
            if (!part.behavesLike(body.part(fixture.part)) || def.reportContacts() != body.def.reportContacts()) {
                body.world.solver.population.setSurface(fixture, part.surface(def.reportContacts()));
            }
        }
        body.def = body.world.contents.settings.share(def.settings());
        body.structure = structure;
        configure(body);
    }

    /** The body leaves the solver and joins it again. Its origin, and the velocity of each point, stay as they are. */
    private static void rebuild(Body body, BodyDef def, Structure structure) {
        BodyDef was = body.toDef();
        double centerX = body.centerX();
        double centerY = body.centerY();
        body.world.contents.count(body, -1);
        body.world.solver.population.remove(body.record);
        body.def = body.world.contents.settings.share(def.settings());
        body.structure = structure;
        body.install();
        body.world.contents.count(body, 1);
        body.place(was.x(), was.y(), was.angle());
        double spin = was.angularVelocity();
        body.move(
                was.velocityX() - spin * (body.centerY() - centerY),
                was.velocityY() + spin * (body.centerX() - centerX),
                def.fixedRotation() ? 0 : spin);
    }
}
