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

/** What a scene says besides its materials and its things. Never changed once it is in a draft. */
public final class Setup {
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

    static Setup of(Scene scene) {
        Setup setup = new Setup();
        setup.title = scene.title();
        setup.description = scene.description();
        setup.gravityX = scene.settings().gravityX();
        setup.gravityY = scene.settings().gravityY();
        setup.preset = scene.settings().preset();
        setup.gearOrder = scene.settings().gearOrder();
        setup.broadPhase = scene.settings().broadPhase();
        setup.contactModel = scene.settings().contactModel();
        setup.substep = scene.settings().substep();
        setup.sleep = scene.settings().sleep();
        setup.coloring = scene.coloring();
        setup.view = scene.view();
        setup.properties.putAll(scene.properties());
        return setup;
    }

    /** A changed copy, checked by the engine's own rules. */
    public Setup with(Consumer<Setup> change) {
        Setup copy = of(toScene());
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
