package dev.scree.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Rectangle;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.EmitterDef;
import dev.scree.FieldDef;
import dev.scree.GroundDef;
import dev.scree.Material;
import dev.scree.MoverDef;
import dev.scree.PhysicsWorld;
import dev.scree.SinkDef;
import dev.scree.WorldDef;
import dev.scree.internal.Checks;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.SceneFiles;
import dev.scree.scene.internal.tiled.TiledImporter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a scene file holds. The lists, the maps and the settings are the scene's own: change them in place. {@link #build}
 * brings a scene to life, and so does {@code Scenes.load} for Ashley.
 */
public final class Scene {
    /** The engine's state, if this is a snapshot. */
    byte @Nullable [] state;

    WorldDef settings = new WorldDef();
    private final Map<String, Material> materials = new LinkedHashMap<>();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final List<BodyDef> bodies = new ArrayList<>();
    private final List<Link> joints = new ArrayList<>();
    private final List<Fill> fills = new ArrayList<>();
    private final List<EmitterDef> emitters = new ArrayList<>();
    private final List<SinkDef> sinks = new ArrayList<>();
    private final List<GroundDef> grounds = new ArrayList<>();
    private final List<MoverDef> movers = new ArrayList<>();
    private final List<FieldDef> fields = new ArrayList<>();
    /** In a snapshot: where the body of each ground and mover is in the world's list. */
    final IdentityHashMap<BodyDef, Integer> places = new IdentityHashMap<>();

    private final List<Marker> markers = new ArrayList<>();
    private final Map<String, Prefab> prefabs = new LinkedHashMap<>();
    private final List<Instance> instances = new ArrayList<>();
    private final List<Backdrop> backdrops = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, PropertyType> propertyTypes = new LinkedHashMap<>();
    private CollisionLayers collisionLayers = CollisionLayers.DEFAULT;

    final SceneSource source = new SceneSource();

    private String title = "";
    private String description = "";
    private Coloring coloring = Coloring.MATERIAL;
    private @Nullable Rectangle view;

    /** An empty scene with the default settings. */
    public Scene() {}

    /**
     * Reads a {@code .scree} or JSON scene. The content tells which.
     *
     * @throws SceneException if the file cannot be read or is not a valid scene
     */
    public static Scene read(FileHandle file) {
        return SceneFiles.withinMemory(file.path(), () -> SceneCodec.decode(file, Collections.emptyList()));
    }

    /**
     * Reads the scene again if its file, or one that it shares prefabs from, has changed since the last call. It only asks for the files' times, so a game can
     * call it in every frame, and then goes on with the new scene.
     *
     * @return the new scene, or null if nothing has changed or the scene was not {@link #read}
     * @throws SceneException once for each change that leaves the file invalid; this scene stays as it is
     */
    public @Nullable Scene reloadIfChanged() {
        return source.file != null && source.renew() ? read(source.file) : null;
    }

    /**
     * Imports a Tiled map, in XML or JSON, with no OpenGL: its objects, and its tiles' collision shapes. Its points become markers.
     *
     * @param unitsPerPixel the length of one of the map's pixels in the world
     * @param skipped gets a line for each thing that was left out, with the place and the cause
     * @throws SceneException if a file cannot be read or is not valid
     */
    public static Scene importTiled(FileHandle file, double unitsPerPixel, Consumer<String> skipped) {
        Checks.positive("unitsPerPixel", unitsPerPixel);
        return Importers.importFrom(file, () -> TiledImporter.read(file, unitsPerPixel, skipped));
    }

    /**
     * Reads a scene from JSON text.
     *
     * @throws SceneException if it is not a valid scene
     */
    public static Scene fromJson(String text) {
        return SceneReader.read(JsonFormat.read("text", text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The scene as JSON text, which {@link #fromJson} reads. */
    public String toJson() {
        return new String(JsonFormat.write(SceneWriter.write(this, path -> path, false)), StandardCharsets.UTF_8);
    }

    /**
     * A snapshot of a world, as a scene. Built again, it goes on bit for bit as the world does.
     *
     * @throws SceneException if the heap has no room for it; the world is unharmed
     */
    public static Scene of(PhysicsWorld world) {
        return new Scene().with(world);
    }

    /** As {@link #of}, with this scene's title, view, properties, names of materials and folder of images. */
    public Scene with(PhysicsWorld world) {
        return SceneFiles.withinMemory("cannot take a snapshot", () -> capture(world));
    }

    private Scene capture(PhysicsWorld world) {
        Scene scene = withoutContents();
        scene.state = world.snapshot().toBytes();
        scene.settings = world.toDef();
        Population.capture(world, scene);
        return scene;
    }

    /** Keeps what has no physics, also that of the instances. */
    Scene withoutContents() {
        Scene scene = withoutThings();
        Scene flat = expanded();
        scene.markers.addAll(flat.markers);
        scene.backdrops.addAll(flat.backdrops);
        return scene;
    }

    /** A scene with this one's definitions: materials, prefabs, collision layers and types of properties. */
    Scene withDefinitions() {
        Scene scene = new Scene();
        scene.materials.putAll(materials);
        scene.prefabs.putAll(prefabs);
        scene.propertyTypes.putAll(propertyTypes);
        scene.collisionLayers = collisionLayers;
        return scene;
    }

    /** This scene, which has no instances, without the fills that it would pack. */
    Scene withoutFills() {
        Scene scene = withoutThings();
        scene.settings = settings;
        scene.state = state;
        scene.addThings(this);
        scene.fills.clear();
        return scene;
    }

    /** Appends another scene's things, but not its instances. */
    void addThings(Scene other) {
        bodies.addAll(other.bodies);
        joints.addAll(other.joints);
        fills.addAll(other.fills);
        emitters.addAll(other.emitters);
        sinks.addAll(other.sinks);
        grounds.addAll(other.grounds);
        movers.addAll(other.movers);
        fields.addAll(other.fields);
        places.putAll(other.places);
        markers.addAll(other.markers);
        backdrops.addAll(other.backdrops);
    }

    Scene withoutThings() {
        Scene scene = withDefinitions();
        scene.properties.putAll(properties);
        scene.layers.addAll(layers);
        scene.title = title;
        scene.description = description;
        scene.coloring = coloring;
        scene.view = view == null ? null : new Rectangle(view);
        scene.source.file = source.file;
        return scene;
    }

    /**
     * Saves the scene: as JSON if the name ends in {@code .json}, and otherwise as {@code .scree}. A crash, a full disk or
     * a full heap leaves the old file whole. Paths of images are adjusted to the new folder.
     *
     * @throws SceneException if the file cannot be written
     */
    public void write(FileHandle file) {
        SceneFiles.withinMemory("cannot write " + file.path(), () -> {
            SceneFiles.writeAtomically(file, SceneCodec.encode(this, file));
            return file;
        });
    }

    /**
     * Makes the scene's world, which the caller disposes of. Unless this is a snapshot, a body's id is its index here.
     *
     * @throws SceneException if this is a snapshot and has been changed since
     */
    public PhysicsWorld build() {
        return Population.build(this);
    }

    /**
     * This scene with the things of its instances in place of them, after its own. If it has no instances, it is the scene itself.
     *
     * @throws SceneException if an instance's prefab is missing or contains itself, or an override is not valid
     */
    public Scene expanded() {
        if (instances.isEmpty()) {
            return this;
        }
        Scene flat = withoutThings();
        flat.settings = settings;
        flat.state = state;
        try {
            new Expansion(prefabs).flatten(this, flat);
        } catch (IllegalArgumentException e) {
            throw new SceneException(source.place() + e.getMessage(), e);
        }
        return flat;
    }

    /** As {@link #spawn(PhysicsWorld, Instance)}, upright at (x, y). Its things are named {@code prefab/thing}. */
    public List<Body> spawn(PhysicsWorld world, String prefab, double x, double y) {
        return spawn(world, Instance.of(prefab, prefab).withPlace(x, y, 0));
    }

    /**
     * Adds an instance of one of this scene's prefabs to a world. The scene does not change.
     *
     * @return the new bodies, in the prefab's order and followed by the grains of its fills
     * @throws IllegalArgumentException if no prefab has that name
     */
    public List<Body> spawn(PhysicsWorld world, Instance instance) {
        int first = world.bodies().size();
        Population.add(new Expansion(prefabs).place(instance), world);
        return new ArrayList<>(world.bodies().subList(first, world.bodies().size()));
    }

    /**
     * Lets the bodies come to rest, and returns a level that opens with them asleep, at time 0. Emitters, motors and kinematic bodies stand still
     * meanwhile, and fills become bodies. The level is a snapshot, and much smaller than that of {@link #of}: the grains' corners are rounded by
     * a few ten-thousandths of their size.
     *
     * @param mostSeconds the simulated time after which the bodies are taken as they are, at rest or not
     * @param progress hears four times in each simulated second of the share of the bodies that rest, from 0 to 1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Scene settled(double mostSeconds, DoubleConsumer progress) {
        return Settler.settle(
                this, Checks.notNegative("mostSeconds", mostSeconds), Objects.requireNonNull(progress, "progress"));
    }

    /**
     * This scene as a level in which all that it shares with a {@link #settled} one opens asleep. So a large level need not be settled again after a
     * small change. A body is shared if it has the same pose, shapes and physical settings. The others start awake, and so do their neighbours.
     * If the gravity, the preset or the contact model differs, nothing is shared. The new scene has the same things as this one, not copies.
     *
     * @throws IllegalArgumentException unless {@code settled} is a snapshot
     */
    public Scene restingAs(Scene settled) {
        if (settled.state == null) {
            throw new IllegalArgumentException("the settled scene must be a snapshot");
        }
        return Levels.restingAs(this, settled);
    }

    /** Whether this is a snapshot at time 0, as {@link #settled} makes it, and not one from the middle of a run. */
    public boolean isSettled() {
        return Levels.isSettled(this);
    }

    /**
     * A long level made of this short, {@link #settled} one: its bodies so many times over, each copy further to the right by {@code shift}.
     * It takes seconds where settling the whole would take many minutes. The copies must not touch each other.
     *
     * @throws IllegalStateException unless this is a snapshot with nothing but bodies
     */
    public Scene repeated(int times, double shift) {
        return Levels.repeated(this, times, shift);
    }

    /** Whether the scene holds the engine's state. Then its bodies, joints, emitters and sinks must stay as they are. */
    public boolean isSnapshot() {
        return state != null;
    }

    /** Makes a snapshot an ordinary scene that starts where the bodies are, at time 0 and with no contact history. */
    public void dropState() {
        state = null;
    }

    /** The paths of all sprites, textures and backdrops, those of the prefabs included. */
    public Set<String> images() {
        return SceneAssets.images(this);
    }

    /** The file of one of the {@link #images}: relative to the file that the scene was read from. */
    public FileHandle imageFile(String path) {
        return source.file == null ? new FileHandle(path) : SceneFiles.beside(source.file, path);
    }

    /** Materials by name. A body may have others; they get a name when the scene is saved. */
    public Map<String, Material> materials() {
        return materials;
    }

    /** Custom properties for the game. */
    public Map<String, String> properties() {
        return properties;
    }

    /** The joints, each with the bodies that it joins. */
    public List<Link> joints() {
        return joints;
    }

    /** The settings that the world starts with. */
    public WorldDef settings() {
        return settings;
    }

    /** The plain bodies. Grounds, movers and the bodies of instances are listed apart. */
    public List<BodyDef> bodies() {
        return bodies;
    }

    /** The regions that are packed with grains, in this order, after the bodies are added. */
    public List<Fill> fills() {
        return fills;
    }

    /** The sources of grains. */
    public List<EmitterDef> emitters() {
        return emitters;
    }

    /** The regions that remove bodies. */
    public List<SinkDef> sinks() {
        return sinks;
    }

    /** The ground that can be dug. Its bodies are added after the plain ones, and a joint can name them. */
    public List<GroundDef> grounds() {
        return grounds;
    }

    /** The characters. Their bodies are added after those of the grounds, and a joint can name them. */
    public List<MoverDef> movers() {
        return movers;
    }

    /** The regions of wind and water. */
    public List<FieldDef> fields() {
        return fields;
    }

    /** The plain bodies, then those of the grounds, and then those of the movers. A joint's index counts in this list. */
    List<BodyDef> allBodies() {
        if (grounds.isEmpty() && movers.isEmpty()) {
            return bodies;
        }
        List<BodyDef> all = new ArrayList<>(bodies);
        grounds.forEach(ground -> all.add(ground.body()));
        movers.forEach(mover -> all.add(mover.body()));
        return all;
    }

    /** The places that the game reads, which have no physics. */
    public List<Marker> markers() {
        return markers;
    }

    /** The prefabs by name. */
    public Map<String, Prefab> prefabs() {
        return prefabs;
    }

    /** The placements of prefabs. Their bodies follow the scene's own, and a joint can name one as {@code instance/body}. */
    public List<Instance> instances() {
        return instances;
    }

    /** The pictures behind the world, the farthest first. */
    public List<Backdrop> backdrops() {
        return backdrops;
    }

    /** The draw layers that have names. */
    public List<Layer> layers() {
        return layers;
    }

    /** The types of custom properties, by key. A property without one is text. */
    public Map<String, PropertyType> propertyTypes() {
        return propertyTypes;
    }

    /** The names of the bits of filters, and which of them collide. */
    public CollisionLayers collisionLayers() {
        return collisionLayers;
    }

    /** Sets the names and the matrix. The filters that things have stay as they are. */
    public void setCollisionLayers(CollisionLayers collisionLayers) {
        this.collisionLayers = Objects.requireNonNull(collisionLayers, "collisionLayers");
    }

    /** The first marker with this name, or null. That of an instance is named {@code instance/marker}. */
    public @Nullable Marker findMarker(String name) {
        return (name.contains("/") ? expanded() : this)
                .markers.stream()
                        .filter(marker -> marker.name().equals(name))
                        .findFirst()
                        .orElse(null);
    }

    /** The title that a viewer shows. It may be empty. */
    public String title() {
        return title;
    }

    /** Sets the title that a viewer shows. */
    public void setTitle(String title) {
        this.title = Objects.requireNonNull(title, "title");
    }

    /** The text that a viewer shows with the title. It may be empty. */
    public String description() {
        return description;
    }

    /** Sets the text that a viewer shows with the title. */
    public void setDescription(String description) {
        this.description = Objects.requireNonNull(description, "description");
    }

    /** How a viewer colours the grains at first. */
    public Coloring coloring() {
        return coloring;
    }

    /** Sets how a viewer colours the grains at first. */
    public void setColoring(Coloring coloring) {
        this.coloring = Objects.requireNonNull(coloring, "coloring");
    }

    /** What a viewer shows at first; null for all the bodies. */
    public @Nullable Rectangle view() {
        return view;
    }

    /** Sets what a viewer shows at first, in world units; null for all the bodies. */
    public void setView(@Nullable Rectangle view) {
        this.view = view;
    }
}
