package dev.scree.ecs;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.EntityListener;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.utils.ImmutableArray;
import com.badlogic.gdx.utils.Array;
import java.util.IdentityHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows one kind of component, and releases what each stands for when it goes. By the time Ashley reports a removal
 * the component is gone, and it reports no replacement at all, so the components are remembered here.
 */
final class ComponentBindings<C extends Component, T> implements EntityListener {
    private final Family family;
    private final ComponentMapper<C> mapper;
    private final Function<C, T> target;
    private final Consumer<T> release;
    private final IdentityHashMap<T, Entity> owners = new IdentityHashMap<>();
    private final IdentityHashMap<Entity, C> known = new IdentityHashMap<>();
    private ImmutableArray<Entity> entities = new ImmutableArray<>(new Array<>());

    @SuppressWarnings("unchecked") // Ashley's varargs.
    ComponentBindings(Class<C> type, Function<C, T> target, Consumer<T> release) {
        this.target = target;
        family = Family.all(type).get();
        mapper = ComponentMapper.getFor(type);
        this.release = release;
    }

    void attach(Engine engine) {
        entities = engine.getEntitiesFor(family);
        engine.addEntityListener(family, this);
        forEach((entity, component) -> {});
    }

    void detach(Engine engine) {
        engine.removeEntityListener(this);
        entities = new ImmutableArray<>(new Array<>());
        known.clear();
        owners.clear();
    }

    /** The entity that stands for a target, or null. */
    @Nullable
    Entity entityOf(T wanted) {
        return owners.get(wanted);
    }

    /** Goes backwards, so the action may remove its entity. */
    void forEach(BiConsumer<Entity, C> action) {
        for (int i = entities.size() - 1; i >= 0; i--) {
            Entity entity = entities.get(i);
            C component = mapper.get(entity);
            if (component != null) {
                entityAdded(entity);
                action.accept(entity, component);
            }
        }
    }

    @Override
    public void entityAdded(Entity entity) {
        C present = mapper.get(entity);
        C replaced = known.put(entity, present);
        if (replaced != present) {
            if (replaced != null && target.apply(replaced) != target.apply(present)) {
                drop(replaced);
            }
            owners.put(target.apply(present), entity);
        }
    }

    @Override
    public void entityRemoved(Entity entity) {
        C component = known.remove(entity);
        if (component != null) {
            drop(component);
        }
    }

    private void drop(C component) {
        owners.remove(target.apply(component));
        release.accept(target.apply(component));
    }
}
