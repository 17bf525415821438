package dev.scree.desktop.internal.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.scree.Body;
import dev.scree.PhysicsWorld;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes the contact points as CSV, for a spreadsheet or a script. */
final class ContactFile {
    private ContactFile() {}

    static void write(PhysicsWorld world, OutputStream out) throws IOException {
        StringBuilder text =
                new StringBuilder("a,a_name,b,b_name,x,y,normal_x,normal_y,overlap,normal_force,friction_force\n");
        world.forEachContact(contact -> {
            StringJoiner row = new StringJoiner(",", "", "\n");
            for (Body body : List.of(contact.bodyA(), contact.bodyB())) {
                row.add(Integer.toString(body.id())).add(cell(Objects.requireNonNullElse(body.name(), "")));
            }
            for (double value : new double[] {
                contact.x(),
                contact.y(),
                contact.normalX(),
                contact.normalY(),
                contact.overlap(),
                contact.normalForce(),
                contact.frictionForce()
            }) {
                row.add(NumberOutput.toString(value, true));
            }
            text.append(row);
        });
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** A name that a spreadsheet would take for a formula gets an apostrophe before it. */
    private static String cell(String name) {
        return StateFile.quoted(name.matches("(?s)\\s*[=+@-].*") ? "'" + name : name);
    }
}
