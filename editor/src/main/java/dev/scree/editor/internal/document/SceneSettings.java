package dev.scree.editor.internal.document;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.BroadPhase;
import dev.scree.ContactModel;
import dev.scree.Preset;
import dev.scree.scene.Coloring;
import dev.scree.scene.Scene;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a scene says besides its materials and its items. Never changed once it is in a state. */
public final class SceneSettings {
    public String title = "";
    public String description = "";
    public double gravityX;
    public double gravityY = -10;
    public Preset preset = Preset.REALTIME;
    public int gearOrder = 5;
    public BroadPhase broadPhase = BroadPhase.SWEEP;
    public ContactModel contactModel = ContactModel.SPRING;
    public double substep;
    public boolean sleep = true;
    public Coloring coloring = Coloring.MATERIAL;
    public @Nullable Rectangle view;
    public final Map<String, String> properties = new LinkedHashMap<>();

    static SceneSettings of(Scene scene) {
        SceneSettings settings = new SceneSettings();
        settings.title = scene.title();
        settings.description = scene.description();
        settings.gravityX = scene.settings().gravityX();
        settings.gravityY = scene.settings().gravityY();
        settings.preset = scene.settings().preset();
        settings.gearOrder = scene.settings().gearOrder();
        settings.broadPhase = scene.settings().broadPhase();
        settings.contactModel = scene.settings().contactModel();
        settings.substep = scene.settings().substep();
        settings.sleep = scene.settings().sleep();
        settings.coloring = scene.coloring();
        settings.view = scene.view();
        settings.properties.putAll(scene.properties());
        return settings;
    }

    /** A changed copy, checked by the engine's own rules. */
    public SceneSettings with(Consumer<SceneSettings> change) {
        SceneSettings copy = of(toScene());
        change.accept(copy);
        return of(copy.toScene());
    }

    Scene toScene() {
        Scene scene = new Scene();
        scene.setTitle(title);
        scene.setDescription(description);
        scene.settings()
                .gravity(gravityX, gravityY)
                .preset(preset)
                .gearOrder(gearOrder)
                .broadPhase(broadPhase)
                .contactModel(contactModel)
                .substep(substep)
                .sleep(sleep);
        scene.setColoring(coloring);
        scene.setView(view);
        scene.properties().putAll(properties);
        return scene;
    }
}
