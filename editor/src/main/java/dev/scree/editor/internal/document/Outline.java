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
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What only the editor knows of the items, kept in one property of the scene: their order, folders and flags, and which
 * bodies make up a heap. Each item is "kind,bodies,flags,folder,name", and a space parts them.
 */
final class Outline {
    static final String PROPERTY = "scree.outline";

    enum Kind {
        SOLID,
        HEAP,
        FILLING,
        SPOUT,
        DRAIN,
        TIE
    }

    record Entry(Kind kind, int bodies, String flags, String folder, String name) {
        static Entry plain(Kind kind, int bodies) {
            return new Entry(kind, bodies, "", "", "");
        }

        /** The scene's own name for a thing, if it can hold one, counts. */
        Item item(int id, @Nullable String ownName, Thing thing) {
            return new Item(
                    id, ownName == null ? name : ownName, folder, flags.contains("h"), flags.contains("l"), thing);
        }
    }

    private Outline() {}

    static String write(List<Item> items) {
        return items.stream()
                .map(item -> {
                    Kind kind =
                            Kind.valueOf(item.thing().getClass().getSimpleName().toUpperCase(Locale.ROOT));
                    int bodies = item.thing() instanceof Heap heap
                            ? heap.pack().grains().size()
                            : kind == Kind.SOLID ? 1 : 0;
                    String name = kind == Kind.HEAP || kind == Kind.FILLING ? item.name() : "";
                    return String.join(
                            ",",
                            kind.name(),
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
                        Kind.valueOf(cells[0]),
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
        Set<@Nullable BodyDef> solids = Collections.newSetFromMap(new IdentityHashMap<>());
        solids.add(null);
        int next = 0;
        for (Entry entry : entries) {
            boolean counted = entry.kind() == Kind.HEAP
                    ? entry.bodies() > 0
                    : entry.bodies() == (entry.kind() == Kind.SOLID ? 1 : 0);
            if (!counted || entry.bodies() > scene.bodies().size() - next) {
                return false;
            }
            if (entry.kind() == Kind.SOLID) {
                solids.add(scene.bodies().get(next));
            } else if (!scene.bodies().subList(next, next + entry.bodies()).stream()
                    .allMatch(Conversion::isGrain)) {
                return false;
            }
            next += entry.bodies();
        }
        Map<Kind, Integer> counts = Map.of(
                Kind.FILLING,
                scene.fills().size(),
                Kind.SPOUT,
                scene.emitters().size(),
                Kind.DRAIN,
                scene.sinks().size(),
                Kind.TIE,
                scene.joints().size());
        return next == scene.bodies().size()
                && scene.joints().stream()
                        .allMatch(link -> solids.contains(link.bodyA()) && solids.contains(link.bodyB()))
                && counts.entrySet().stream()
                        .allMatch(count -> entries.stream()
                                        .filter(entry -> entry.kind() == count.getKey())
                                        .count()
                                == count.getValue());
    }
}
