package dev.scree.desktop.internal.player;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Buttons;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.Material;
import dev.scree.PhysicsWorld;
import dev.scree.desktop.internal.NamedScene;
import dev.scree.geometry.Shape;
import dev.scree.render.internal.Palette;
import dev.scree.scene.Coloring;
import dev.scree.scene.Scene;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WindowTest {
    /** A ball on a blue floor. */
    private static List<NamedScene> ball() {
        Scene scene = new Scene();
        scene.bodies()
                .add(BodyDef.fixed().shape(Shape.box(20, 2)).at(0, -1).material(Material.DEFAULT.withColor(0x0000c8)));
        scene.bodies().add(BodyDef.dynamic().shape(Shape.disc(0.5)).at(0, 0.5));
        scene.setView(new Rectangle(-10, -2, 20, 14));
        return List.of(new NamedScene("ball", scene));
    }

    @Test
    void bodiesAreDrawnWhereTheyAreInEveryColouring() throws Throwable {
        Script.run(ball(), script -> {
            script.frames(10);
            assertThat(script.colorAt(5, -1)).isEqualTo(0x0000c8);
            assertThat(script.colorAt(0.45, 0.95)).isEqualTo(Palette.BACKGROUND);
            Set<Integer> colors = new HashSet<>(Set.of(Palette.BACKGROUND));
            for (Coloring coloring : Coloring.values()) {
                assertThat(script.playback().coloring).isEqualTo(coloring);
                assertThat(colors.add(script.colorAt(0, 0.25))).isTrue();
                script.type("c");
            }
            script.click("Force chains");
            assertThat(colors.add(script.colorAt(0, 0.25))).isTrue();
            assertThat(colors.add(script.colorAt(0.3, 0.5))).isTrue();
        });
    }

    @Test
    void pauseStepSpeedAndResetRuleTheTime() throws Throwable {
        Script.run(ball(), script -> {
            script.frames(6);
            script.type(" ");
            script.frames(6);
            script.click("Step");
            assertThat(script.playback().world().time()).isEqualTo(7 / 60.0);
            script.type("r --");
            script.frames(12);
            assertThat(script.playback().world().time()).isEqualTo(3 / 60.0);
        });
    }

    @Test
    void mouseGrabsStirsAndPours() throws Throwable {
        Script.run(ball(), script -> {
            PhysicsWorld world = script.playback().world();
            Body ball = world.bodies().get(1);
            script.press(0, 0.5);
            script.drag(4, 6);
            script.frames(45);
            assertThat(ball.position(new Vector2()).dst(4, 6)).isLessThan(0.1f);
            script.release();

            script.click("Stir");
            script.press(4, 6.5);
            script.frames(2);
            script.release();
            assertThat(ball.velocityX()).isGreaterThan(2);

            script.type("p");
            script.press(-5, 8);
            script.frames(20);
            script.release();
            int poured = world.bodies().size();
            script.frames(10);
            assertThat(world.bodies()).hasSize(poured).hasSizeGreaterThan(4);
        });
    }

    @Test
    void viewPansAndZoomsAboutThePointer() throws Throwable {
        Script.run(ball(), script -> {
            View view = script.playback().view;
            Vector2 grabbed = view.toWorld(500, 300, new Vector2());
            float zoom = view.camera.zoom;
            script.input().touchDown(500, 300, 0, Buttons.RIGHT);
            script.input().touchDragged(700, 400, 0);
            script.input().touchUp(700, 400, 0, Buttons.RIGHT);
            script.input().scrolled(0, -3);
            assertThat(view.camera.zoom).isLessThan(0.7f * zoom);
            assertThat(view.toWorld(700, 400, new Vector2()).dst(grabbed)).isLessThan(1e-3f);
            script.type("f");
            assertThat(view.toWorld(500, 300, new Vector2())).isEqualTo(grabbed);
        });
    }

    @Test
    void galleryPlaysEveryDemo() throws Throwable {
        List<NamedScene> demos = NamedScene.demos();
        Script.run(demos, script -> {
            for (NamedScene demo : demos) {
                script.click(demo.title());
                script.frames(5);
                assertThat(script.playback().scene()).isSameAs(demo);
                assertThat(script.playback().world().time()).isEqualTo(5 / 60.0);
                assertThat(script.playback().world().statistics().dynamicBodies())
                        .isPositive();
            }
        });
    }
}
