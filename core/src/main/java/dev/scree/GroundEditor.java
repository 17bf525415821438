package dev.scree;

import com.badlogic.gdx.utils.IntArray;
import dev.scree.geometry.Shape;
import dev.scree.internal.Checks;
import dev.scree.internal.Limits;
import dev.scree.internal.body.Fixture;
import dev.scree.internal.body.Pages;
import dev.scree.internal.gameplay.Explosion;
import dev.scree.internal.ground.Convex;
import dev.scree.internal.ground.Cutter;
import dev.scree.internal.ground.LoosePieces;
import dev.scree.internal.ground.Strata;
import dev.scree.internal.ground.Trapezoids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds the solid of a {@link Ground}, and cuts it. */
final class GroundEditor {
    /** The side of a chunk, in grains. */
    private static final double CHUNK = 8;
    /** What is thinner than this share of a chunk is dust, and is dropped. */
    private static final double TOLERANCE = 1e-7;

    final double chunk;
    final double base;
    final Body body;
    /** The bodies that the last edit made. */
    final List<Body> freed = new ArrayList<>();

    private final double tolerance;
    private final GroundRubble rubble;
    /** One object for each kind of solid, so that a loaded ground and the game's own grains are of one kind. */
    private final List<Grains> kinds = new ArrayList<>();
    /** The area, and the parts that it was summed for. */
    private double area;

    private Part @Nullable [] summed;

    GroundEditor(PhysicsWorld world, GroundDef def) {
        Grains first = def.strokes().stream()
                .map(GroundDef.Stroke::grains)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (first == null && def.chunk() == 0) {
            throw new IllegalArgumentException("ground needs at least one solid region");
        }
        chunk = first == null || def.chunk() > 0 ? def.chunk() : CHUNK * GroundRubble.rubbleOf(first).spacing;
        tolerance = TOLERANCE * chunk;
        List<Part> parts = GroundPainter.paint(def, chunk, tolerance, this::kindOf);
        base = Double.isNaN(def.base()) ? GroundPainter.findBase(parts, tolerance) : def.base();
        body = world.registry.add(def.body()
                .settings()
                .type(BodyType.STATIC)
                .name(def.body().name())
                .userData(def.body().userData())
                .parts(parts));
        rubble = new GroundRubble(body, tolerance);
    }

    double area() {
        body.check();
        if (summed != body.parts) {
            area = Arrays.stream(body.parts)
                    .mapToDouble(part -> part.shape().area())
                    .sum();
            summed = body.parts;
        }
        return area;
    }

    @Nullable
    Grains grainsAt(double x, double y) {
        IntArray near = partsNear(Convex.box(x, y, x, y));
        for (int i = 0; i < near.size; i++) {
            if (body.shape(near.get(i)).distanceTo(x, y) <= 0) {
                return body.part(near.get(i)).grains;
            }
        }
        return null;
    }

    void remove(Shape region, Predicate<Grains> which, boolean crumbles) {
        freed.clear();
        edit(Trapezoids.of(region), which, crumbles, null);
    }

    void add(Shape region, Grains grains) {
        freed.clear();
        edit(Trapezoids.of(region), any -> true, false, kindOf(grains));
    }

    /** Crumbles each material as far as a blast that fades to its rim is stronger. */
    void blast(double x, double y, double radius, double impulse, boolean shielded) {
        freed.clear();
        IntArray near = partsNear(Convex.box(x - radius, y - radius, x + radius, y + radius));
        TreeMap<Double, Filter> strengths = new TreeMap<>();
        for (int i = 0; i < near.size; i++) {
            Part part = body.part(near.get(i));
            strengths.putIfAbsent(part.material().strength(), part.filter());
        }
        for (Map.Entry<Double, Filter> entry : strengths.headMap(impulse).entrySet()) {
            double strength = entry.getKey();
            double reach = radius * (1 - strength / impulse);
            Shape region = shielded
                    ? Explosion.open(
                            body.world.state.queries, x, y, reach, fixture -> shelters(fixture, entry.getValue()))
                    : Shape.disc(reach).moved(x, y);
            edit(Trapezoids.of(region), grains -> grains.materials().get(0).strength() == strength, true, null);
        }
    }

    /** Takes the solid that a predicate accepts out of a region. It {@code crumbles} or vanishes, and the {@code filling} takes its place. */
    private void edit(List<Convex> region, Predicate<Grains> which, boolean crumbles, @Nullable Grains filling) {
        if (!body.isEnabled()) {
            throw new IllegalStateException("ground cannot be edited while its body is switched off");
        }
        Convex around = Convex.around(region);
        Cutter cutter = new Cutter(region, chunk, tolerance);
        IntArray near = partsNear(around);
        IntArray removed = new IntArray();
        Strata<Grains> inside = new Strata<>();
        Strata<Grains> outside = new Strata<>();
        for (int i = 0; i < near.size; i++) {
            Grains grains = Objects.requireNonNull(body.part(near.get(i)).grains);
            if (which.test(grains)
                    && cutter.cut(Convex.of(body.shape(near.get(i))), inside.of(grains), outside.of(grains))) {
                removed.add(near.get(i));
            }
        }
        if (filling != null) {
            region.forEach(part -> cutter.cutAlongGrid(
                    part, around.maxX - around.minX + around.maxY - around.minY < 4 * chunk, outside.of(filling)));
        } else if (removed.isEmpty()) {
            return;
        }
        List<BodyDef> bodies = crumbles ? rubble.grains(inside) : Collections.emptyList();
        exchange(removed, mergeByChunk(outside, near, removed), around, bodies);
        if (filling == null) {
            new LoosePieces<>(body::part, Part::shape, this::partsNear, base, chunk, tolerance)
                    .find(region, around, inside.lowest() <= base + 8 * tolerance)
                    .forEach(this::loosen);
        }
    }

    /** The indices of the parts that may reach into the box around a polygon, in ascending order. */
    private IntArray partsNear(Convex around) {
        body.check();
        return body.world
                .query()
                .parts(
                        body,
                        around.minX - 8 * tolerance,
                        around.minY - 8 * tolerance,
                        around.maxX + 8 * tolerance,
                        around.maxY + 8 * tolerance,
                        new IntArray());
    }

    private Grains kindOf(Grains grains) {
        for (Grains kind : kinds) {
            if (kind.breaksLike(grains)) {
                return kind;
            }
        }
        kinds.add(grains);
        return grains;
    }

    private static boolean shelters(Fixture fixture, Filter filter) {
        Body wall = Body.of(fixture.body);
        return !fixture.body.isDynamic()
                && !wall.def.isGround()
                && wall.part(fixture.part).filter().collidesWith(filter);
    }

    private void loosen(List<Part> pieces) {
        Strata<Grains> strata = new Strata<>();
        Set<Part> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
        wanted.addAll(pieces);
        pieces.forEach(part -> strata.of(Objects.requireNonNull(part.grains)).add(Convex.of(part.shape())));
        Convex around = Convex.around(strata.all());
        IntArray near = partsNear(around);
        IntArray removed = new IntArray();
        for (int i = 0; i < near.size; i++) {
            if (wanted.contains(body.part(near.get(i)))) {
                removed.add(near.get(i));
            }
        }
        exchange(removed, Collections.emptyList(), around, rubble.slab(strata));
    }

    private void exchange(IntArray removed, List<Part> added, Convex around, List<BodyDef> bodies) {
        PhysicsWorld world = body.world;
        Checks.atMost("bodies", (long) world.bodies().size() + bodies.size(), Limits.BODIES);
        Checks.atMost("pieces of ground", (long) body.partCount() - removed.size + added.size(), Limits.PARTS);
        world.simulation.pager.load(around.minX, around.minY, around.maxX, around.maxY);
        boolean known = summed == body.parts;
        for (int i = 0; i < removed.size; i++) {
            area -= body.shape(removed.get(i)).area();
        }
        added.forEach(part -> area += part.shape().area());
        BodyInstaller.exchange(body, removed, added);
        summed = known && body.partCount() > 0 ? body.parts : null;
        bodies.forEach(def -> freed.add(world.add(def)));
    }

    /** Joins the new pieces with each other and with their old neighbours, within each chunk, so that edits do not splinter the solid. */
    private List<Part> mergeByChunk(Strata<Grains> pieces, IntArray near, IntArray removed) {
        List<Part> parts = new ArrayList<>();
        pieces.forEach((grains, list) -> {
            Map<Long, List<Convex>> chunks = new TreeMap<>();
            list.forEach(piece -> chunks.computeIfAbsent(chunkOf(piece), key -> new ArrayList<>())
                    .add(piece));
            Map<Convex, Integer> old = new LinkedHashMap<>();
            for (int i = 0; i < near.size; i++) {
                Convex piece = body.part(near.get(i)).grains == grains && !removed.contains(near.get(i))
                        ? Convex.of(body.shape(near.get(i)))
                        : null;
                List<Convex> fellows = piece == null ? null : chunks.get(chunkOf(piece));
                if (piece != null && fellows != null && chunkOf(piece) != Long.MIN_VALUE) {
                    fellows.add(piece);
                    old.put(piece, near.get(i));
                }
            }
            chunks.forEach((key, fellows) -> {
                if (key != Long.MIN_VALUE) {
                    Convex.merge(fellows, tolerance);
                }
                fellows.stream()
                        .filter(piece -> old.remove(piece) == null)
                        .forEach(piece -> parts.add(Part.ofGround(piece.toShape(0, 0, 1), grains)));
            });
            old.values().forEach(removed::add);
        });
        return parts;
    }

    /** The key of the chunk that a piece lies in; the least long if it is in several. */
    private long chunkOf(Convex piece) {
        long first = Pages.cell(piece.minX + 8 * tolerance, piece.minY + 8 * tolerance, chunk);
        return first == Pages.cell(piece.maxX - 8 * tolerance, piece.maxY - 8 * tolerance, chunk)
                ? first
                : Long.MIN_VALUE;
    }
}
