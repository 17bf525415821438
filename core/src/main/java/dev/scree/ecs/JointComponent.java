package dev.scree.ecs;

import com.badlogic.ashley.core.Component;
import dev.scree.Joint;
import java.util.Objects;

/** Binds a joint to an entity. Removing either removes the other, and so does the joint's breaking. */
public final class JointComponent implements Component {
    public final Joint joint;

    public JointComponent(Joint joint) {
        this.joint = Objects.requireNonNull(joint, "joint");
    }
}
