package dev.scree.editor.internal.fields;

import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Filling;
import dev.scree.editor.internal.document.Heap;
import dev.scree.editor.internal.document.Pack;
import dev.scree.editor.internal.document.Spout;
import dev.scree.scene.Fill;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The fields of fills, emitters, heaps and distributions of grains. */
public final class GrainFields {
    private static final String GRAVEL = "Gravel";
    private static final String DISCS = "Discs";

    private GrainFields() {}

    static void filling(Form<Filling> form, Draft draft) {
        form.most(
                "At most",
                filling -> filling.fill().limit(),
                (filling, most) -> new Filling(
                        new Fill(filling.fill().region(), filling.fill().grains(), most)));
        grains(
                form.into(
                        "Grains",
                        filling -> List.of(filling.fill().grains()),
                        (filling, change) ->
                                filling.withGrains(change.apply(filling.fill().grains()))),
                draft);
        PartFields.shape(
                form.into(
                        "Region",
                        filling -> List.of(filling.fill().region()),
                        (filling, change) ->
                                filling.withRegion(change.apply(filling.fill().region()))),
                false);
    }

    static void spout(Form<Spout> form, Draft draft) {
        form.number(
                "Rate",
                "1/s",
                spout -> spout.def().rate(),
                (spout, rate) -> new Spout(spout.copy(spout.def().grains(), rate)));
        form.into(
                        "Emitter",
                        spout -> List.of(spout.def()),
                        (Spout spout, UnaryOperator<EmitterDef> change) -> new Spout(change.apply(spout.copy())))
                .most("At most", def -> def.limit(), (def, most) -> def.limit(most))
                .number("x", "m", EmitterDef::x, (def, x) -> def.at(x, def.y()))
                .number("y", "m", EmitterDef::y, (def, y) -> def.at(def.x(), y))
                .number("Mouth width", "m", EmitterDef::mouthWidth, (def, value) -> def.mouth(value, def.mouthHeight()))
                .number(
                        "Mouth height",
                        "m",
                        EmitterDef::mouthHeight,
                        (def, value) -> def.mouth(def.mouthWidth(), value))
                .number(
                        "Velocity x",
                        "m/s",
                        EmitterDef::velocityX,
                        (def, value) -> def.velocity(value, def.velocityY()))
                .number(
                        "Velocity y",
                        "m/s",
                        EmitterDef::velocityY,
                        (def, value) -> def.velocity(def.velocityX(), value));
        grains(
                form.into(
                        "Grains",
                        spout -> List.of(spout.def().grains()),
                        (spout, change) -> new Spout(spout.copy(
                                change.apply(spout.def().grains()), spout.def().rate()))),
                draft);
    }

    /** Shows what the first grain has: reading them all would take too long. */
    static void heap(Form<Heap> form, Draft draft) {
        form.choice(
                        "Material",
                        List.copyOf(draft.materials().keySet()),
                        heap -> draft.nameOf(
                                heap.pack().grains().get(0).parts().get(0).material()),
                        (heap, name) -> heap.withMaterials(old -> draft.material(name)))
                .text(
                        "Grain group",
                        "",
                        heap -> Objects.requireNonNullElse(
                                heap.pack().grains().get(0).group(), ""),
                        (heap, text) -> new Heap(
                                Pack.of(heap.pack().grains().stream()
                                        .map(grain -> grain.copy().group(text.isEmpty() ? null : text))
                                        .toList()),
                                heap.place()));
    }

    public static void grains(Form<Grains> form, Draft draft) {
        form.choice(
                        "Kind",
                        List.of(GRAVEL, DISCS),
                        grains -> grains.maxCorners() > 0 ? GRAVEL : DISCS,
                        (grains, kind) ->
                                remade(grains, kind.equals(GRAVEL), grains.minDiameter(), grains.maxDiameter()))
                .number(
                        "Smallest",
                        "m",
                        Grains::minDiameter,
                        (grains, size) ->
                                remade(grains, grains.maxCorners() > 0, size, Math.max(size, grains.maxDiameter())))
                .number(
                        "Largest",
                        "m",
                        Grains::maxDiameter,
                        (grains, size) ->
                                remade(grains, grains.maxCorners() > 0, Math.min(size, grains.minDiameter()), size));
        form.where(grains -> grains.maxCorners() > 0)
                .whole(
                        "Fewest corners",
                        Grains::minCorners,
                        (grains, count) -> grains.withCorners(count, Math.max(count, grains.maxCorners())))
                .whole(
                        "Most corners",
                        Grains::maxCorners,
                        (grains, count) -> grains.withCorners(Math.min(count, grains.minCorners()), count))
                .number("Flattest", "w/l", Grains::minAspect, Grains::withMinAspect);
        form.text(
                        "Materials",
                        "",
                        grains -> grains.materials().stream().map(draft::nameOf).collect(Collectors.joining(", ")),
                        (grains, text) -> grains.withMaterials(Arrays.stream(text.split("\\s*,\\s*", -1))
                                .map(draft::material)
                                .toArray(Material[]::new)))
                .text(
                        "Grain group",
                        "",
                        Grains::group,
                        (grains, text) -> grains.withGroup(text.isEmpty() ? Grains.DEFAULT_GROUP : text))
                .text(
                        "Seed",
                        "",
                        grains -> "" + grains.seed(),
                        (grains, text) -> grains.withSeed(Numbers.whole(text, Long.MAX_VALUE)));
        PartFields.filter(form.into(
                "Collision filter",
                grains -> List.of(grains.filter()),
                (grains, change) -> grains.withFilter(change.apply(grains.filter()))));
    }

    private static Grains remade(Grains old, boolean gravel, double smallest, double largest) {
        Grains fresh = gravel ? Grains.gravel(smallest, largest) : Grains.discs(smallest, largest);
        fresh = gravel && old.maxCorners() > 0
                ? fresh.withCorners(old.minCorners(), old.maxCorners()).withMinAspect(old.minAspect())
                : fresh;
        return fresh.withMaterials(old.materials().toArray(Material[]::new))
                .withFilter(old.filter())
                .withGroup(old.group())
                .withSeed(old.seed());
    }
}
