package dev.scree.desktop.internal.digger;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.ashley.core.Engine;
import com.badlogic.gdx.Input.Keys;
import dev.scree.Body;
import dev.scree.Joint;
import dev.scree.desktop.internal.NamedScene;
import dev.scree.ecs.PhysicsSystem;
import dev.scree.ecs.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DiggerGameTest {
    private final Engine engine = new Engine();
    private final PhysicsSystem physics = Scenes.load(NamedScene.demo("digger").scene(), engine);
    private Set<Integer> pressed = Set.of();
    private final DiggerGame game = new DiggerGame(physics, key -> pressed.contains(key));

    @AfterEach
    void dispose() {
        physics.world().dispose();
    }

    private void hold(double seconds, BooleanSupplier until, Integer... keys) {
        pressed = Set.of(keys);
        for (int frame = 0; frame < 60 * seconds && !until.getAsBoolean(); frame++) {
            engine.update(1 / 60f);
        }
    }

    @Test
    void fourKeysWinTheGameInAFewScoops() {
        engine.addSystem(game);
        Body digger = physics.world().findBody("digger");
        Joint boom = physics.world().findJoint("boom");
        hold(2, () -> false);
        assertThat(game.progress()).isZero();
        for (int scoop = 0; scoop < 8 && !game.isWon(); scoop++) {
            hold(1, () -> false, Keys.RIGHT);
            hold(4, () -> digger.velocityX() < 0.5, Keys.RIGHT);
            hold(3, () -> boom.angle() > 0.8, Keys.UP);
            hold(5, () -> digger.x() < -2, Keys.LEFT);
            hold(2.8, () -> false, Keys.UP);
            hold(3, () -> boom.angle() < 0, Keys.DOWN);
        }
        assertThat(game.isWon()).as(game.status()).isTrue();
        hold(6, () -> false);
        assertThat(physics.world().findBody("truck").x()).isLessThan(-15);
    }

    @Test
    void gameUsesThePublicApiAlone() throws IOException {
        assertThat(Files.readAllLines(
                        Path.of("src/main/java", DiggerGame.class.getName().replace('.', '/') + ".java")))
                .filteredOn(line -> line.startsWith("import"))
                .noneMatch(line -> line.contains("internal"));
    }
}
