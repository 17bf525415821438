package dev.scree.internal.step;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.internal.Tuning;
import dev.scree.internal.body.Bodies;
import dev.scree.internal.body.Poses;
import dev.scree.internal.contact.ContactPhysics;
import dev.scree.internal.contact.NarrowPhase;
import dev.scree.internal.contact.Pairs;

/** The narrow phase of the real-time step. A pair that is too fast for springs gets none, and is left to {@link Impacts}. */
final class RealtimeNarrowPhase extends NarrowPhase {
    /** The slots of the bodies whose paths must be followed after the coming run. */
    final IntArray followed = new IntArray();

    /** The searches that a frame would need for each body to stay in its box, and for each pair to get its points in time. */
    final RateHistogram speeds = new RateHistogram();

    /** The pairs that are about to meet faster than their springs can follow. */
    int tooFast;

    /** The searches a second that the fastest crushing asks for. */
    float crushing;

    /** Whether the next pass may leave its refreshes to another one, and whether the last has. */
    boolean mayPostpone;

    boolean postponed;

    private final Bodies bodies;

    RealtimeNarrowPhase(ContactPhysics physics, Bodies bodies) {
        super(physics, false);
        this.bodies = bodies;
    }

    @Override
    public void pass(Pairs pairs, double lookahead, double step) {
        followed.clear();
        speeds.clear();
        tooFast = 0;
        crushing = 0;
        for (int slot = pairs.from(), end = pairs.to(); slot < end; slot++) {
            if (bodies.isAwake(slot) && speed(slot) * Tuning.FRAME > Tuning.SHOT_TRAVEL * bodies.span(slot)) {
                speeds.add((float) (speed(slot) / (Tuning.SHOT_TRAVEL * bodies.span(slot))));
            }
        }
        // Among many shots the plan will change, and all would have to be refreshed again.
        postponed = mayPostpone && speeds.unserved(Tuning.FRAME / lookahead + 1) > Tuning.FEWEST_BODIES;
        super.pass(pairs, lookahead, step);
    }

    /** After a run: adds the bodies that have gone further than their boxes reach, have left their course, or are sunk in a wall. */
    void findStrays(Pairs pairs, double duration) {
        Poses poses = bodies.poses;
        for (int slot = pairs.from(), end = pairs.to(); slot < end; slot++) {
            if (!bodies.isAwake(slot)) {
                continue;
            }
            double x = bodies.x(slot) - poses.x(slot);
            double y = bodies.y(slot) - poses.y(slot);
            double turn = bodies.position(slot, 2) - poses.coordinate(slot, 2);
            double aside = Math.abs(x - poses.velocityX(slot) * duration)
                    + Math.abs(y - poses.velocityY(slot) * duration)
                    + Math.abs(turn - poses.spin(slot) * duration) * poses.reach(slot);
            boolean shot = Math.abs(x) + Math.abs(y) > Tuning.SHOT_TRAVEL * bodies.span(slot);
            if (shot || aside > Tuning.STRAY * bodies.size(slot)) {
                followed.add(slot);
            }
        }
        pairs.inner.endRun(bodies, followed);
        pairs.border.endRun(bodies, followed);
    }

    /**
     * A fast pair gets no points for the way ahead: a straight line is no guide to where it will touch. But where springs must take all
     * impacts, it gets them, and so does each pair that would meet if one of its bodies were stopped.
     */
    @Override
    protected boolean refreshDue(Pairs pairs, int pair, double speed, double lookahead) {
        int a = pairs.slotA(pair);
        int b = pairs.slotB(pair);
        if (postponed || (!geometry.springsOnly && !pairs.hasPoints(pair) && !mayMeet(a, b, (float) lookahead))) {
            refreshed--;
            return postponed;
        }
        double travel = speed * lookahead;
        double longest = Tuning.FAST_TRAVEL * pairs.size(pair);
        if (geometry.springsOnly) {
            refresh(pairs, pair, Math.min(longest, Math.max(speed, Math.max(speed(a), speed(b)) / 2) * lookahead));
        } else {
            refresh(pairs, pair, travel > longest ? 0 : travel);
        }
        crushing = Math.max(crushing, geometry.crushing / Tuning.CRUSHING_TRAVEL);
        if (geometry.tooFast && !bodies.isJoined(a) && !bodies.isJoined(b)) {
            tooFast++;
            if (!geometry.springsOnly) {
                pairs.removePoints(pair);
                pairs.expire(pair);
                follow(a, b);
                return false;
            }
        } else if (travel > longest && travel > pairs.allowance(pair) && !pairs.hasPoints(pair)) {
            speeds.add((float) (speed / longest));
            follow(a, b);
        }
        return true;
    }

    private void follow(int a, int b) {
        int faster = bodies.isAwake(b) && (speed(b) > speed(a) || !bodies.isAwake(a)) ? b : a;
        followed.add(faster);
    }

    /** Whether the circles around two bodies come near each other within so much time. If not, their pair can stay due for the price of this test. */
    private boolean mayMeet(int a, int b, float time) {
        Poses poses = bodies.poses;
        float x = (float) (poses.x(b) - poses.x(a));
        float y = (float) (poses.y(b) - poses.y(a));
        float vx = poses.velocityX(b) - poses.velocityX(a);
        float vy = poses.velocityY(b) - poses.velocityY(a);
        float closing = Math.max(0, -x * vx - y * vy);
        float squared = vx * vx + vy * vy;
        float nearest = closing >= squared * time ? time : closing / squared;
        x += vx * nearest;
        y += vy * nearest;
        double reach = (1 + Tuning.NEAR) * (bodies.radius(a) + bodies.radius(b))
                + (poses.speedChange(a) + poses.speedChange(b)) * time;
        return x * x + y * y < reach * reach;
    }

    private double speed(int slot) {
        return Math.abs(bodies.velocity(slot, 0)) + Math.abs(bodies.velocity(slot, 1));
    }
}
