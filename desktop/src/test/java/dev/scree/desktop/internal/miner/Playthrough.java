package dev.scree.desktop.internal.miner;

import dev.scree.Body;
import dev.scree.PhysicsWorld;
import dev.scree.scene.Scene;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Plays the first level with the input that a player has, and with no other hold on the world. */
final class Playthrough implements AutoCloseable {
    static final double GALLERY = -10;

    final PhysicsWorld world;
    final MinerGame game;
    final Body body;
    Runnable afterFrame = () -> {};
    private MinerInput input = MinerInput.NONE;

    Playthrough(Scene level) {
        world = level.build();
        game = new MinerGame(level, world, () -> input);
        body = game.miner.body();
    }

    void hold(double seconds, BooleanSupplier until, Supplier<MinerInput> keys) {
        for (int frame = 0; frame < 60 * seconds && !until.getAsBoolean(); frame++) {
            input = keys.get();
            world.step();
            afterFrame.run();
        }
    }

    void rest(double seconds) {
        hold(seconds, () -> false, () -> MinerInput.NONE);
    }

    /** He digs and hops when something is in his way. */
    void walkTo(double x) {
        int[] stuck = {0};
        hold(25, () -> Math.abs(body.x() - x) < 0.3, () -> {
            double way = Math.signum(x - body.x());
            stuck[0] = way * body.velocityX() < 1 ? stuck[0] + 1 : 0;
            return new MinerInput(
                    way, stuck[0] % 50 == 49, 0, stuck[0] > 12, false, body.x() + 9 * way, aimAtGallery());
        });
    }

    void rideTo(double y) {
        walkTo(0);
        hold(4, () -> game.sack.count() == 0, () -> MinerInput.NONE);
        hold(
                20,
                () -> Math.abs(game.lift.cage.y() - y) < 0.1,
                () -> new MinerInput(0, false, Math.signum(y - game.lift.cage.y()), false, false, 0, 0));
    }

    /** Drives the gallery on, until he is there, his sack is full or he meets rock. */
    void digTo(double x) {
        double way = Math.signum(x - body.x());
        hold(
                20,
                () -> way * body.x() > way * x
                        || game.sack.isFull()
                        || game.advice().contains("dynamite"),
                () -> new MinerInput(way, false, 0, true, false, body.x() + 9 * way, aimAtGallery()));
    }

    void toss(double x, double y) {
        int sticks = game.sticks;
        hold(1, () -> game.sticks < sticks, () -> new MinerInput(0, false, 0, false, true, x, y));
    }

    /** Takes the gold under the sand to the right, and blasts through the granite to that on the left. */
    void win() {
        rideTo(GALLERY);
        walkTo(5.5);
        digTo(18);
        rideTo(GALLERY);
        walkTo(-6);
        digTo(-17);
        while (!game.sack.isFull() && game.sticks > 0) {
            double face = body.x();
            toss(face - 1, body.y());
            walkTo(face + 5);
            hold(3, game.dynamite.sticks::isEmpty, () -> MinerInput.NONE);
            rest(1);
            walkTo(face + 1);
            digTo(-17);
        }
        rideTo(0);
        hold(5, game::isWon, () -> MinerInput.NONE);
    }

    @Override
    public void close() {
        world.dispose();
    }

    private double aimAtGallery() {
        double above = body.y() - (GALLERY + 0.8);
        return body.y() - (Math.abs(above) > 0.35 && Math.abs(above) < 4 ? 5 * Math.signum(above) : 0);
    }
}
