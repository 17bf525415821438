package dev.scree.internal;

/**
 * The constants of the contact law, the schedule, the budget and sleep, each with its unit. A user sets none of them. Lengths are in
 * sizes: shares of the smaller body's 4 area / perimeter. So a scene behaves alike in any unit of length or mass. A span is a body's size, or
 * its radius if that is more. A phase is a contact's angular frequency times a time, in radians.
 */
public final class Tuning {
    /** In seconds. */
    public static final double FRAME = 1 / 60.0;

    // The stiffness that a contact is born with

    /** In rad/s. The softest spring, whose impact lasts 11 ms: short enough to look hard. */
    public static final float LOWEST_FREQUENCY = 280;

    /** A new spring bears this many times the weight of its mass at the load overlap, so that ten layers seldom harden. */
    public static final float BORN_LOAD = 110;

    /** In rad/s. The stiffest spring: that of a 5 mm pellet at 1,000 m/s, with room to spare. */
    public static final float HIGHEST_FREQUENCY = 1e7f;

    /** In sizes. How deep a dull impact would go with no dashpot. */
    public static final float DULL_IMPACT = 0.15f;

    /** In sizes. The same for a bouncy one. Overlap bends a bounce by about so many radians. */
    public static final float BOUNCY_IMPACT = 0.02f;

    /** A restitution, up to which an impact is dull. */
    public static final float DULL = 0.1f;

    /** A restitution, from which an impact is bouncy. */
    public static final float BOUNCY = 0.6f;

    /** As c / (m omega): about the dashpot of a dull impact. */
    public static final float DULL_DAMPING = 2.4f;

    /** A phase. An impact counts as over after so long, and the contact as lasting. */
    public static final float IMPACT_DURATION = 9;

    /** A loaded contact is in a new impact if its closing speed asks for so many times its frequency. */
    public static final float NEW_IMPACT = 1.5f;

    // Hardening under load

    /** In sizes. The overlap to which a lasting contact hardens. */
    public static final float LOAD_OVERLAP = 0.04f;

    /** In sizes. The same in the accurate preset. */
    public static final float ACCURATE_LOAD_OVERLAP = 0.015f;

    /** A share of the squeeze to which a contact hardens. Below it, it softens again. The gap between the two lets a pile settle. */
    public static final float SOFTEN_BELOW = 0.33f;

    /** A phase of the base frequency. The time in which a spring relaxes or softens: near that of a pile's slowest mode. */
    public static final float RELAXATION = 35;

    /** A phase of the base frequency. The time in which a spring hardens. */
    public static final float HARDENING = 80;

    /** A phase of the base frequency. The time in which a heavy contact softens. If it were quicker, a heavy body would rock for ever. */
    public static final float HEAVY_SOFTENING = 350;

    /** E-foldings in one time of softening. A weight that is lifted for a moment finds its contacts still hard. */
    public static final float FASTEST_SOFTENING = 3;

    /** The share of its force that a lasting spring keeps in real time. The loss damps the slow modes, which dashpots barely touch. */
    public static final float KEPT_SHARE = 0.6f;

    // Crushing

    /** In load overlaps. A spring's squeeze and its overlap together stay below this, for it hardens at once. */
    public static final float BARRIER = 4;

    /** In load overlaps. The squeeze that a spring may have however deep it is. */
    public static final float LEAST_BARRIER = 0.15f;

    /** The share of an overlap beyond one size that a spring may have as its squeeze. */
    public static final float DEEP_SQUEEZE = 0.1f;

    /** The share of its barrier up to which pushing a dent out may squeeze a spring. */
    public static final float EASING = 0.75f;

    /** Times its base stiffness. A spring that is harder keeps a dent of half the load overlap. */
    public static final float HARD = 30;

    /** A ratio of masses. A contact with so much more behind it than its own is heavy. */
    public static final float HEAVY = 500;

    /** In load overlaps. Towards this overlap the barrier of a heavy contact closes. */
    public static final float HEAVY_BARRIER = 1.5f;

    /** How steeply it does, as squeeze over overlap. */
    public static final float HEAVY_SLOPE = 3;

    /** The share of its barrier at which a heavy contact yields. The less that is, the less the heavy body rebounds. */
    public static final float HEAVY_SQUEEZE = 0.25f;

    /** In sizes. Over this distance the force of a yielding contact doubles, and a search should come as often. */
    public static final float CRUSHING_TRAVEL = 0.01f;

    /** The share of the mass behind a body that each further contact takes over, so that a heavy body's reach ends. */
    public static final float BORNE_SHARE = 0.8f;

    /** What a contact bears at the load overlap, over what its own mass is born to. More would let a press make grains explode. */
    public static final float OWN_STRENGTH = 25;

    /** The same for the mass behind it, if that gives more. */
    public static final float BORNE_STRENGTH = 2;

    /** The strength grows with the overlap up to so many times that, and from there on the contact gives way. */
    public static final float STRENGTH_GAIN = 7;

    // The substep that a contact needs

    /** The phase of a substep in an impact, which then lasts five substeps. */
    public static final float IMPACT_PHASE = 0.6f;

    /** The same in the accurate preset. */
    public static final float ACCURATE_PHASE = 0.08f;

    /** The accurate substep caps no dashpot of a grain with so many contacts. */
    public static final float ACCURATE_NEIGHBOURS = 6;

    /** Verlet's method is stable while k h^2 W + 2 c h W stays below 4, with W the mobility. This leaves a margin. */
    public static final float STABLE = 3.9f;

    /** The largest k h^2 W. */
    public static final float SPRING_LIMIT = 2.6f;

    /** The largest c h W. */
    public static final float DASHPOT_LIMIT = 1;

    /** The k h^2 W at which the dashpots reach that limit. */
    public static final float DAMPED_LIMIT = 1.9f;

    /** The largest squared phase of a substep in the swing of a link under tension. */
    public static final double SWING_LIMIT = 2.6;

    /** The friction spring counts by this share towards stability, since its dashpot is weak and leaves it room. */
    public static final float SHEAR_WEIGHT = 0.7f;

    /** The dashpot along the surface, as a share of the normal one. */
    public static final float SHEAR_DASHPOT = 0.2f;

    /** The same for their limits. */
    public static final float SHEAR_DASHPOT_LIMIT = 0.08f;

    /** Fitted. A dashpot acts as if in series with one of m / (this h), which makes the restitution the same for any substep. */
    public static final float DASHPOT_LAG = 0.76f;

    // Impacts that get impulses

    /** A restitution. Impacts above it get no springs, so that they keep their energy. */
    public static final float ELASTIC = 0.85f;

    /** In sizes a second. A slower impact gets springs all the same, so that bodies can come to rest. */
    public static final float ELASTIC_SPEED = 0.5f;

    /** As c / (m omega), that of the same restitution. Springs that must stand in for impulses have it, so that they add no energy. */
    public static final float LEAST_DAMPING = 0.1f;

    /** In depths of an impact. A pair that passes round a corner by more in a run gets no springs, because its normal would go stale. */
    public static final float BENT = 5;

    /** In sizes. Nor does a pair that is apart, and moves by more in a run. */
    public static final double FAST_TRAVEL = 0.8;

    /** In spans. A box holds its body for no more of a run's way. A body that goes further is a shot. */
    public static final double SHOT_TRAVEL = 1;

    /** In sizes. A body that a run has taken so far off its course may have met something without a spring. */
    public static final double STRAY = 0.3;

    /** In sizes. Bodies on their paths touch within this gap. */
    public static final double TOUCH = 0.001;

    /** After so many impacts in a run, a body leaves further ones to its springs. In a pile they would have no end. */
    public static final int MOST_IMPACTS = 6;

    /** In sizes. No body is pressed deeper into a static one. */
    public static final float WALL_DEPTH = 0.3f;

    // Bodies whose velocity the game sets in every frame

    /** In sizes a second. A point passes a push on from this closing speed, and until its speed changes by less than the second. */
    public static final double PUSH_SPEED = 0.05, PUSH_TOLERANCE = 0.0005;

    /** A restitution. Contacts up to it pass a push on. Bouncier ones bounce. */
    public static final float PUSH_RESTITUTION = 0.3f;

    /** The share of a gap that a push may close in a frame, so that the bodies touch gently. */
    public static final double PUSH_CLOSING = 0.9;

    /** Counts. So many bodies and sweeps bound the cost of a push. The springs take what is left. */
    public static final int PUSH_BODIES = 16, PUSH_SWEEPS = 200;

    /** The share of the blocked momentum that the body goes on pressing with over the frame, so that it stays in touch. */
    public static final double PUSH_LEAN = 0.02;

    // Contact points and boxes

    /** In sizes. A dull pair that touches is refreshed when it has moved so far. The error of its overlap grows as the square of this. */
    public static final double REFRESH_TRAVEL = 0.04;

    /** In sizes. The same for a bouncy pair, and the gap up to which such a pair has points. */
    public static final double NEAR = 0.02;

    /** In sizes. A dull pair has points up to this gap, beyond what its speed could close. Each costs as much as one that touches. */
    public static final double POINT_MARGIN = 0.005;

    /** Once in so many frames, a pair that touches is refreshed if it has moved at all. */
    public static final int TURN_FRAMES = 32;

    /** In sizes. What counts as having moved then. */
    public static final double TURN_TRAVEL = 0.01;

    /** In sizes. Points closer together count as one. */
    public static final double POINT_SPACING = 0.05;

    /** In sizes. In the reference step, overlap that jumps by more came from a teleport or from new features, and stores no energy. */
    public static final float JUMP = 0.03f;

    /** In sizes. A contact that passes over a seam keeps so much overlap as its load. */
    public static final float TAKEN_OVER = 0.3f;

    /** In sizes. Cohesion fades to nothing over this gap. */
    public static final float BRIDGE = 0.02f;

    /** In sizes. The rolling spring and dashpot are the sliding ones, at this lever. */
    public static final float ROLLING_LEVER = 0.25f;

    /** In sizes. A box stays so far clear of its fixture, so that near misses are known pairs. */
    public static final double BOX_SKIN = 0.015;

    /** In sizes. A new box is so much larger, so that it lasts. */
    public static final double BOX_PLAY = 0.04;

    /** In runs. A box is made to hold its body for so long. */
    public static final int BOX_LIFE = 2;

    // The area law in the accurate preset

    /** In substeps, and in sizes. The next search comes after the first at most, and before the fastest pair has moved by the second. */
    public static final int AREA_SEARCH_SUBSTEPS = 16;

    public static final double AREA_SEARCH_TRAVEL = 0.02;

    /** A share of the overlap. In between, a pair is refreshed when it has changed by so much. The force errs by about the square of half that. */
    public static final float AREA_CHANGE = 0.1f;

    /** In sizes. It is also refreshed when it has slipped so far. */
    public static final float AREA_SLIP = 0.0025f;

    // Sleep

    /** In sizes, and in relaxation times. A body sleeps when it has stayed within the first for the second. */
    public static final double STILL = 0.002, PATIENCE = 6;

    /** A share, and sizes a second. A body coasts while its velocity is within the first of its mean, unless that is below the second. */
    public static final double COASTING = 0.1, SPEED_NOISE = 1e-7;

    /** A share of its weight. A body that is not confined wakes at this force, so a ball at rest is easy to roll. */
    public static final double WAKE_WEIGHT = 0.005;

    /** A share of the friction that its contacts allow, and a number of weights. A sleeper bears so much more, for the load beyond that number. */
    public static final double WAKE_FRICTION = 0.5, FREE_LOAD = 1.02;

    /** The same for a change that lasts, and the relaxation times after which it does. */
    public static final double LASTING_FRICTION = 0.02, LASTING_FREE_LOAD = 1.5, LASTING = 1.5;

    /** A share of its weight. A sleeper that is resumed from its saved forces may be so much further out of balance. */
    public static final double RESUMED_WEIGHT = 0.1;

    // Pages

    /** A count. So many sleepers stay in the engine's arrays, the most recent ones, so that a place of play is seldom paged in. */
    public static final int RESIDENT_SLEEPERS = 4000;
    /** In mean sizes. The side of a page's cell, which then holds about as many grains as a block. */
    public static final double PAGE_SIDE = 20;
    /** A share of that side. The largest size of a grain in a page. */
    public static final double PAGE_MARGIN = 0.125;

    // The schedule

    /** In mean sizes. Groups of bodies that are so far apart never share a block, so that they can take different substeps. */
    public static final double REGION_GAP = 20;

    /** Once in so many frames, the blocks are checked for partners that they have lost, and for how far they have mixed. */
    public static final int CHECK_FRAMES = 8;

    /** With fewer blocks, a cluster is too small to keep the threads busy. */
    public static final int FEWEST_SHARED_BLOCKS = 4;

    /** In substeps. A chain of joints stops ringing within about so many, so its substep takes that long to double. */
    public static final double JOINT_SETTLING = 256;

    /** When shells come too close, the substep is halved down to this share. */
    public static final double LEAST_STEP_SHARE = 1 / 64.0;

    /** In a frame. They keep joints stiff. */
    public static final int FEWEST_SUBSTEPS = 8;

    /** In a frame of the accurate preset. */
    public static final int MOST_SUBSTEPS = 100_000;

    /** In sizes. Between two searches the mean pair moves by so much at most. */
    public static final double MEAN_TRAVEL = 0.1;

    /** In sizes. The same in a cluster that is so small that its searches cost next to nothing. */
    public static final double FINE_TRAVEL = 0.04;

    /** For a unit of restitution, a pair's speed counts so much more in that mean. Stale levers show in a bounce. */
    public static final float BOUNCY_WEIGHT = 3;

    /** In sizes a second. No pair counts for more in that mean, or one bullet would speed up the searches of a whole pile. */
    public static final float COUNTED_SPEED = 100;

    /** A search is repeated if the plan that follows from it has so many times the substeps or the runs. */
    public static final double OUTDATED = 1.4;

    /** For each substep of a frame, this share of a cluster's awake bodies may get more inertia in place of more substeps. */
    public static final double SCALED_SHARE = 0.008;

    /** A body whose inertia is scaled by no more keeps its velocity, so that it does not lag behind what carries it. */
    public static final double SLIGHT_SCALE = 2;

    // The budget. The unit of work is that of one contact point, or one body, in one substep.

    /** The work that a cluster may do in a frame for each of its bodies. */
    public static final double BUDGET = 750;

    /** A smaller cluster has the budget of so many bodies. */
    public static final int FEWEST_BODIES = 50;

    /** The share of the budget that searches may take. */
    public static final double SEARCH_SHARE = 0.6;

    /** The share that is kept for impacts. They also get all that substeps and searches leave. */
    public static final double IMPACT_SHARE = 0.1;

    /** The share of the smallest budget that substeps, and searches too, may take for the sake of accuracy alone. */
    public static final double FREE_SHARE = 0.3;

    /** In spans a frame. A body that the budget cannot follow is slowed to this. */
    public static final double SPEED_LIMIT = 3;

    /** In a real-time frame of the laws that search in every substep. */
    public static final int MOST_SEARCHED_SUBSTEPS = 200;

    /** Measured: the work of a block itself, in bodies. */
    public static final int BLOCK_COST = 30;

    /** Measured: that of a joint in a substep. */
    public static final int JOINT_COST = 30;

    /** Measured: that of a body, a pair or a point in a search. */
    public static final int SCAN_COST = 3;

    /** Measured: that of an awake body in the broad phase. */
    public static final int BOX_COST = 20;

    /** Measured: that of refreshing a pair. */
    public static final int REFRESH_COST = 50;

    /** Measured: that of a query along a path. */
    public static final int QUERY_COST = 80;

    /** Measured: that of each thing that it finds. */
    public static final int CANDIDATE_COST = 6;

    /** Measured: that of a step towards the time of an impact. */
    public static final int FEATURES_COST = 30;

    /** Measured: that of following a usual path. */
    public static final int PATH_COST = 300;

    /** So many paths are followed for an impact in a pile. */
    public static final int PATHS_PER_IMPACT = 6;

    private Tuning() {}
}
