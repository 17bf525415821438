package dev.scree.ecs;

import com.badlogic.ashley.core.Component;
import dev.scree.Group;
import java.util.Objects;

/** One entity for a whole group of grains. Removing the entity or this component removes the grains. */
public final class GroupComponent implements Component {
    public final Group group;

    public GroupComponent(Group group) {
        this.group = Objects.requireNonNull(group, "group");
    }
}
