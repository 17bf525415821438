package dev.scree.internal.schedule;

import static dev.scree.internal.law.ContactForces.positive;

import dev.scree.internal.partition.ActiveBlocks;
import dev.scree.internal.partition.Block;
import dev.scree.internal.store.Bodies;
import dev.scree.internal.store.ContactPoints;

/**
 * Lets the springs yield under a kinematic press. That dictates the overlap, so stiffer springs only store more energy, and
 * the next slip would set it free as a burst. All give up the same share of their force, so a packing in balance stays so.
 */
public final class Yielding {
    /** A spring with less than this share of its overlap as rest overlap may be in an impact, and must give its energy back. */
    private static final float LASTING = 0.1f;

    private final Bodies bodies;
    private final ActiveBlocks blocks;
    private final float keptShare;

    /** {@code keptShare} is the share of its force that an ample spring keeps under a lasting overlap. */
    public Yielding(Bodies bodies, ActiveBlocks blocks, double keptShare) {
        this.bodies = bodies;
        this.blocks = blocks;
        this.keptShare = (float) keptShare;
    }

    /**
     * Cuts the energy of the lasting loads down to what the bodies would have at {@code speed}. Their real speed must not
     * count, or a body that is squeezed out would raise the force that drives it. No spring ends up softer than is ample
     * for its size.
     *
     * @param ampleSize the size of grain for which the present stiffness is just ample
     * @return whether the loads held too much
     */
    public boolean limit(double speed, double ampleSize) {
        if (!anyKinematic()) {
            return false;
        }
        double stored = 0;
        double allowed = 0;
        for (int place = 0; place < blocks.count(); place++) {
            Block block = blocks.get(place);
            stored += stored(block.pairs.inner) + stored(block.pairs.border);
            allowed += mass(block) * speed * speed / 2;
        }
        for (int place = 0; stored > allowed && place < blocks.count(); place++) {
            float share = (float) Math.sqrt(allowed / stored);
            unload(blocks.get(place).pairs.inner, share, (float) ampleSize);
            unload(blocks.get(place).pairs.border, share, (float) ampleSize);
        }
        return stored > allowed;
    }

    private boolean anyKinematic() {
        for (int place = 0; place < blocks.count(); place++) {
            for (int slot = blocks.get(place).from(); slot < blocks.get(place).to(); slot++) {
                if (bodies.grain[slot] == Bodies.COMPLEX
                        && bodies.inverseMass[3 * slot] == 0
                        && !bodies.records[slot].isStatic) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double stored(ContactPoints points) {
        double twice = 0;
        for (int i = 0; i < points.count; i++) {
            twice += (double) points.springForce(i) * lastingSqueeze(points, i);
        }
        return twice / 2;
    }

    private double mass(Block block) {
        double mass = 0;
        for (int i = 3 * block.from(); i < 3 * block.to(); i += 3) {
            mass += bodies.inverseMass[i] > 0 ? 1 / bodies.inverseMass[i] : 0;
        }
        return mass;
    }

    private void unload(ContactPoints points, float share, float ampleSize) {
        for (int i = 0; i < points.count; i++) {
            float squeeze = lastingSqueeze(points, i);
            float ample = ampleSize * points.perSize[i];
            float kept = Math.max(share * squeeze, keptShare * ample * ample * points.overlap[i]);
            if (squeeze > 0 && kept < squeeze) {
                points.restOverlap[i] = points.overlap[i] - kept;
                points.shear[i] *= kept / squeeze;
                points.shearRelaxed[i] *= kept / squeeze;
            }
        }
    }

    private static float lastingSqueeze(ContactPoints points, int i) {
        return points.restOverlap[i] > LASTING * points.overlap[i]
                ? positive(points.overlap[i] - points.restOverlap[i])
                : 0;
    }
}
