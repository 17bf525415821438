package dev.scree.scene;

import dev.scree.internal.Checks;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.Node;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** One placement of a {@link Prefab}. In the world its things are named {@code instance/thing}. Immutable. */
public final class Instance {
    private final String prefab;
    private final String name;
    private double x;
    private double y;
    private double angle;
    private int layer;
    private Node overrides = Node.object();

    private Instance(String prefab, String name) {
        this.prefab = Objects.requireNonNull(prefab, "prefab");
        this.name = Objects.requireNonNull(name, "name");
    }

    /** An instance of the prefab with this name, at the origin. */
    public static Instance of(String prefab, String name) {
        return new Instance(prefab, name);
    }

    /** A copy with the prefab's origin at (x, y) in the world, and turned about it by so many radians, counter-clockwise. */
    public Instance withPlace(double x, double y, double angle) {
        Instance copy = withOverrides(overrides);
        copy.x = Checks.finite("x", x);
        copy.y = Checks.finite("y", y);
        copy.angle = Checks.finite("angle", angle);
        return copy;
    }

    /** A copy that adds this number to the draw layer of each of its bodies. */
    public Instance withLayer(int layer) {
        Instance copy = withOverrides(overrides);
        copy.layer = layer;
        return copy;
    }

    /**
     * A copy with other {@link #overrides}.
     *
     * @throws SceneException if the text is not a JSON object
     */
    public Instance withOverrides(String json) {
        return withOverrides(JsonFormat.readTree("overrides", json.getBytes(StandardCharsets.UTF_8)));
    }

    Instance withOverrides(Node tree) {
        Instance copy = new Instance(prefab, name);
        copy.x = x;
        copy.y = y;
        copy.angle = angle;
        copy.layer = layer;
        copy.overrides = tree;
        return copy;
    }

    /** The prefab's name in the scene. */
    public String prefab() {
        return prefab;
    }

    /** What the names of its things begin with. */
    public String name() {
        return name;
    }

    /** The x of the prefab's origin, in the world. */
    public double x() {
        return x;
    }

    /** The y of the prefab's origin, in the world. */
    public double y() {
        return y;
    }

    /** In radians, counter-clockwise. */
    public double angle() {
        return angle;
    }

    /** What is added to the draw layer of each of its bodies. */
    public int layer() {
        return layer;
    }

    /**
     * What differs from the prefab, as JSON: for the name of a thing, the keys of the scene format that replace its own. An example is
     * {@code {"seat": {"material": "steel", "properties": {"score": 5}}}}. A thing without a name is called like {@code bodies[0]}.
     */
    public String overrides() {
        return Overrides.toJson(overrides);
    }

    Node overrideTree() {
        return overrides;
    }
}
