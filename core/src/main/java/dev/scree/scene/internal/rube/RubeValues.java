package dev.scree.scene.internal.rube;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BodyDef;
import dev.scree.internal.Checks;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.Node;
import dev.scree.scene.internal.SceneFiles;
import dev.scree.scene.internal.Transform;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of R.U.B.E.'s JSON. A missing value is 0, and so is the zero vector. A number may be text that holds a float's
 * bits in hexadecimal.
 */
final class RubeValues {
    private RubeValues() {}

    /** Reads the whole file. Some writers of the format add comments, which become spaces so that the places still hold. */
    static Node readTree(FileHandle file) {
        byte[] bytes = SceneFiles.read(file);
        boolean inText = false;
        for (int i = 0; i < bytes.length - 1; i++) {
            if (inText && bytes[i] == '\\') {
                i++;
            } else if (bytes[i] == '"') {
                inText = !inText;
            } else if (!inText && bytes[i] == '/' && bytes[i + 1] == '/') {
                for (; i < bytes.length && bytes[i] != '\n'; i++) {
                    bytes[i] = ' ';
                }
            }
        }
        return JsonFormat.readTree(file.path(), bytes);
    }

    static double number(Node value) {
        if (value.isText() && value.text().matches("[0-9a-fA-F]{8}")) {
            float number = Float.intBitsToFloat(Integer.parseUnsignedInt(value.text(), 16));
            if (!Float.isFinite(number)) {
                throw value.error("expected a finite number, but found the bits of " + number);
            }
            return number;
        }
        return value.number();
    }

    static double number(Node owner, String key) {
        return owner.refine(0.0, key, RubeValues::number);
    }

    /** x and y. */
    static double[] vector(Node owner, String key) {
        Node value = owner.find(key);
        return value == null || (value.value instanceof Number && value.number() == 0)
                ? new double[2]
                : new double[] {number(value, "x"), number(value, "y")};
    }

    /** x and y of each point. The file holds a list of each. */
    static double[] points(Node owner, String key) {
        List<Node> xs = owner.get(key).get("x").items();
        List<Node> ys = owner.get(key).get("y").tuple(xs.size());
        double[] points = new double[2 * xs.size()];
        Arrays.setAll(points, i -> number((i % 2 == 0 ? xs : ys).get(i / 2)));
        return points;
    }

    static @Nullable String name(Node owner) {
        String name = owner.refine("", "name", Node::text);
        return name.isEmpty() ? null : name;
    }

    /** From a body's frame to the world. */
    static Transform frame(BodyDef body) {
        return Transform.IDENTITY.shift(body.x(), body.y()).turn(Math.toDegrees(body.angle()));
    }

    /** The custom properties as text. A vector becomes {@code name.x} and {@code name.y}, and a colour {@code #aarrggbb}. */
    static Map<String, String> properties(Node owner) {
        Map<String, String> properties = new LinkedHashMap<>();
        owner.withEach("customProperties", property -> {
            String name = property.withKeys("name", "int", "float", "string", "bool", "vec2", "color")
                    .get("name")
                    .text();
            property.with("int", value -> properties.put(name, Long.toString(value.whole())));
            property.with("float", value -> properties.put(name, Float.toString((float) number(value))));
            property.with("string", value -> properties.put(name, value.text()));
            property.with("bool", value -> properties.put(name, Boolean.toString(value.flag())));
            property.with("vec2", value -> {
                properties.put(name + ".x", Float.toString((float) vector(property, "vec2")[0]));
                properties.put(name + ".y", Float.toString((float) vector(property, "vec2")[1]));
            });
            property.with("color", value -> {
                int rgba = 0;
                for (Node channel : value.tuple(4)) {
                    rgba = (rgba << 8) | Checks.between("a colour's channel", channel.integer(), 0, 255);
                }
                properties.put(name, String.format(Locale.ROOT, "#%08x", Integer.rotateRight(rgba, 8)));
            });
        });
        return properties;
    }
}
