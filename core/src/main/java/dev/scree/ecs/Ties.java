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

/**
 * Follows one kind of component, and releases what each stands for when it goes. By the time Ashley reports a removal
 * the component is gone, and it reports no replacement at all, so the components are remembered here.
 */
final class Ties<C extends Component> implements EntityListener {
    private final Family family;
    private final ComponentMapper<C> mapper;
    private final Consumer<C> release;
    private final IdentityHashMap<Entity, C> known = new IdentityHashMap<>();
    private ImmutableArray<Entity> entities = new ImmutableArray<>(new Array<>());

    @SuppressWarnings("unchecked") // Ashley's varargs.
    Ties(Class<C> type, Consumer<C> release) {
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
        if (replaced != null && replaced != present) {
            release.accept(replaced);
        }
    }

    @Override
    public void entityRemoved(Entity entity) {
        C component = known.remove(entity);
        if (component != null) {
            release.accept(component);
        }
    }
}
