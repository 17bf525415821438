package dev.scree.editor.internal.document;

import dev.scree.BodyDef;
import dev.scree.scene.Scene;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What only the editor knows of the items, kept in one property of the scene: their order, folders and flags, and which
 * bodies make up a grains item. Each item is "kind,bodies,flags,folder,name", and a space parts them.
 */
final class OutlineProperty {
    static final String PROPERTY = "scree.outline";

    /** Each kind has the word that files hold, which must never change. */
    enum Kind {
        BODY("SOLID", BodyItem.class),
        GRAINS("HEAP", GrainsItem.class),
        FILL("FILLING", FillItem.class),
        EMITTER("SPOUT", EmitterItem.class),
        SINK("DRAIN", SinkItem.class),
        JOINT("TIE", JointItem.class);

        private final String stored;
        private final Class<? extends ItemContent> type;

        Kind(String stored, Class<? extends ItemContent> type) {
            this.stored = stored;
            this.type = type;
        }

        static Kind of(ItemContent content) {
            return find(kind -> kind.type.isInstance(content));
        }

        static Kind parse(String stored) {
            return find(kind -> kind.stored.equals(stored));
        }

        private static Kind find(Predicate<Kind> test) {
            return Stream.of(values())
                    .filter(test)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("unknown kind of item"));
        }
    }

    record Entry(Kind kind, int bodies, String flags, String folder, String name) {
        static Entry plain(Kind kind, int bodies) {
            return new Entry(kind, bodies, "", "", "");
        }

        /** The scene's own name for an item, if it can hold one, counts. */
        Item item(int id, @Nullable String ownName, ItemContent content) {
            return new Item(
                    id, ownName == null ? name : ownName, folder, flags.contains("h"), flags.contains("l"), content);
        }
    }

    private OutlineProperty() {}

    static String write(List<Item> items) {
        return items.stream()
                .map(item -> {
                    Kind kind = Kind.of(item.content());
                    int bodies = item.content() instanceof GrainsItem grainsItem
                            ? grainsItem.grainList().grains().size()
                            : kind == Kind.BODY ? 1 : 0;
                    String name = kind == Kind.GRAINS || kind == Kind.FILL ? item.name() : "";
                    return String.join(
                            ",",
                            kind.stored,
                            "" + bodies,
                            (item.hidden() ? "h" : "") + (item.locked() ? "l" : ""),
                            URLEncoder.encode(item.folder(), StandardCharsets.UTF_8),
                            URLEncoder.encode(name, StandardCharsets.UTF_8));
                })
                .collect(Collectors.joining(" "));
    }

    /** Empty if there is none, or if the scene was changed elsewhere so that it no longer fits. */
    static List<Entry> read(@Nullable String text, Scene scene) {
        List<Entry> entries = new ArrayList<>();
        try {
            for (String entry : text == null || text.isEmpty() ? new String[0] : text.split(" ", -1)) {
                String[] cells = entry.split(",", -1);
                entries.add(new Entry(
                        Kind.parse(cells[0]),
                        Integer.parseUnsignedInt(cells[1]),
                        cells[2],
                        URLDecoder.decode(cells[3], StandardCharsets.UTF_8),
                        URLDecoder.decode(cells[4], StandardCharsets.UTF_8)));
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return List.of();
        }
        return fits(entries, scene) ? entries : List.of();
    }

    private static boolean fits(List<Entry> entries, Scene scene) {
        Set<@Nullable BodyDef> bodyItems = Collections.newSetFromMap(new IdentityHashMap<>());
        bodyItems.add(null);
        int next = 0;
        for (Entry entry : entries) {
            boolean counted = entry.kind() == Kind.GRAINS
                    ? entry.bodies() > 0
                    : entry.bodies() == (entry.kind() == Kind.BODY ? 1 : 0);
            if (!counted || entry.bodies() > scene.bodies().size() - next) {
                return false;
            }
            if (entry.kind() == Kind.BODY) {
                bodyItems.add(scene.bodies().get(next));
            } else if (!scene.bodies().subList(next, next + entry.bodies()).stream()
                    .allMatch(Conversion::isGrain)) {
                return false;
            }
            next += entry.bodies();
        }
        Map<Kind, Integer> counts = Map.of(
                Kind.FILL,
                scene.fills().size(),
                Kind.EMITTER,
                scene.emitters().size(),
                Kind.SINK,
                scene.sinks().size(),
                Kind.JOINT,
                scene.joints().size());
        return next == scene.bodies().size()
                && scene.joints().stream()
                        .allMatch(link -> bodyItems.contains(link.bodyA()) && bodyItems.contains(link.bodyB()))
                && counts.entrySet().stream()
                        .allMatch(count -> entries.stream()
                                        .filter(entry -> entry.kind() == count.getKey())
                                        .count()
                                == count.getValue());
    }
}
