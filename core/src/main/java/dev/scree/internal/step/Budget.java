package dev.scree.internal.step;

import dev.scree.internal.Tuning;

/**
 * The work that one cluster may do in a frame. It is counted and never timed, so results do not depend on the machine. The unit is the
 * work of one contact point in one substep.
 */
final class Budget {
    private double total;
    private double duration;

    /** What the searches have taken, and what all stages have. */
    private double searching;

    private double spent;

    /** The work of one substep, and of the last search. */
    double substepCost;

    double searchCost;

    /** Begins the frame of a cluster of so many bodies, or a slice of it that lasts so long. */
    void begin(int bodies, double seconds) {
        duration = seconds;
        total = Tuning.BUDGET * Math.max(Tuning.FEWEST_BODIES, bodies) * seconds / Tuning.FRAME;
        searching = 0;
        spent = 0;
    }

    double spent() {
        return spent;
    }

    /** Counts a search, which has found what the next ones and the substeps will cost. */
    void countSearch(double cost, double newSearchCost, double newSubstepCost) {
        searchCost = newSearchCost;
        substepCost = newSubstepCost;
        searching += cost;
        spent += cost;
    }

    void count(double work) {
        spent += work;
    }

    /** The most substeps a frame, beside runs of this length for the time that is left. */
    int mostSubsteps(double run, double left) {
        double searches = Math.min(Tuning.SEARCH_SHARE * total, searching + Math.max(0, left / run - 1) * searchCost);
        return (int) (((1 - Tuning.IMPACT_SHARE) * total - searches) * Tuning.FRAME / duration / substepCost);
    }

    /** The substeps a frame that cost so little that they need no reason. */
    int freeSubsteps() {
        return (int) (Tuning.FREE_SHARE * Tuning.BUDGET * Tuning.FEWEST_BODIES / substepCost);
    }

    /** Likewise the searches. */
    double freeSearches() {
        return Tuning.FREE_SHARE * Tuning.BUDGET * Tuning.FEWEST_BODIES / searchCost;
    }

    /** The shortest run that can be kept up for the time that is left. */
    double shortestRun(double left) {
        return left / (1 + Math.max(0, Math.floor((Tuning.SEARCH_SHARE * total - searching) / searchCost)));
    }

    /** What is left for impacts, if the time that is left is divided into runs and substeps of these lengths. A run always gets some. */
    double forImpacts(double run, double left, double step) {
        double planned = left / step * substepCost + (left / run - 1) * searchCost;
        return Math.max(total - spent - planned, Tuning.IMPACT_SHARE * total * run / duration);
    }
}
