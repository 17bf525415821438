package dev.scree.desktop.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.scree.Body;
import dev.scree.PhysicsWorld;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes the bodies as CSV, in order of id. Every number reads back as the same double. */
final class StateFile {
    private StateFile() {}

    static void write(PhysicsWorld world, OutputStream out) throws IOException {
        out.write("id,name,x,y,angle,vx,vy,omega\n".getBytes(UTF_8));
        for (Body body : world.bodies().stream()
                .sorted(Comparator.comparingInt(Body::id))
                .toList()) {
            StringJoiner row = new StringJoiner(",", "", "\n");
            row.add(Integer.toString(body.id())).add(quoted(Objects.requireNonNullElse(body.name(), "")));
            for (double value : new double[] {
                body.x(), body.y(), body.angle(), body.velocityX(), body.velocityY(), body.angularVelocity()
            }) {
                // Double.toString picks other digits from Java 19 on; this picks the same ones everywhere.
                row.add(NumberOutput.toString(value, true));
            }
            out.write(row.toString().getBytes(UTF_8));
        }
    }

    static String quoted(String text) {
        return text.chars().anyMatch(c -> ",\"\r\n".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
