package dev.scree.desktop.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.ashley.core.Engine;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.scree.Body;
import dev.scree.BodyType;
import dev.scree.ecs.PhysicsSystem;
import dev.scree.ecs.Scenes;
import dev.scree.scene.Fill;
import dev.scree.scene.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemosTest {
    private static List<Body> grainsAfter(String demo, int seconds) {
        return grainsAfter(NamedScene.demo(demo).scene(), seconds);
    }

    private static List<Body> grainsAfter(Scene scene, int seconds) {
        PhysicsSystem system = Scenes.load(scene, new Engine());
        for (int frame = 0; frame < 60 * seconds; frame++) {
            system.step();
            assertThat(system.world().statistics().isStiffnessCapped())
                    .as("capped in frame %d", frame)
                    .isFalse();
        }
        system.world().dispose();

        return system.world().bodies().stream()
                .filter(body -> body.type() == BodyType.DYNAMIC)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hourglass", "drum"})
    void closedDemoKeepsItsThousandsOfGrains(String demo) {
        Rectangle view = NamedScene.demo(demo).scene().view();
        assertThat(grainsAfter(demo, 4))
                .hasSameSizeAs(grainsAfter(demo, 0))
                .hasSizeGreaterThan(3000)
                .allMatch(body -> view.contains(body.position(new Vector2())));
    }

    @Test
    void bulletsStayInTheGravel() {
        assertThat(grainsAfter("gunfire", 2))
                .filteredOn(body -> body.shape(0).isDisc())
                .hasSizeGreaterThan(10)
                .allMatch(bullet -> bullet.y() > 0);
    }

    @Test
    void hopperDischarges() {
        assertThat(grainsAfter("hopper", 4)).filteredOn(body -> body.y() < 3).hasSizeGreaterThan(100);
    }

    @Test
    void sandpileGrowsUnderItsEmitter() {
        assertThat(grainsAfter("sandpile", 10))
                .filteredOn(body -> Math.abs(body.x()) < 4 && body.y() < 3)
                .hasSizeGreaterThan(800);
    }

    @Test
    void columnSpreadsToBothSides() {
        List<Body> grains = grainsAfter("collapse", 6);
        assertThat(grains)
                .allMatch(body -> body.y() > 0 && body.y() < 6)
                .anyMatch(body -> body.x() < -9)
                .anyMatch(body -> body.x() > 9);
    }

    @Test
    void brazilNutsRiseAboveMostOfTheGrains() {
        List<Double> heights = new ArrayList<>();
        for (int seed : new int[] {1, 2, 3}) {
            Scene scene = NamedScene.demo("brazil").scene();
            scene.fills()
                    .replaceAll(fill -> new Fill(fill.region(), fill.grains().withSeed(seed), fill.limit()));
            List<Body> grains = grainsAfter(scene, 20);
            double mean = grains.stream().mapToDouble(Body::y).average().orElseThrow();
            grains.stream().filter(body -> body.name() != null).forEach(nut -> heights.add(nut.y() / mean));
        }
        // A nut that has reached the top may be drawn down at a wall again.
        assertThat(heights).hasSize(9).filteredOn(height -> height > 1).hasSizeGreaterThanOrEqualTo(7);
    }

    @Test
    void galtonBoardDrawsABell() {
        double[] xs = grainsAfter("galton", 25).stream()
                .filter(body -> body.y() < 9)
                .mapToDouble(Body::x)
                .toArray();
        double variance = Arrays.stream(xs).map(x -> x * x).average().orElseThrow();
        assertThat(xs).hasSizeGreaterThan(700);
        assertThat(Arrays.stream(xs).map(x -> Math.pow(x, 4)).average().orElseThrow() / (variance * variance))
                .isCloseTo(3, within(0.7));
    }
}
