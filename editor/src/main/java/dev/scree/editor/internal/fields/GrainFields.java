package dev.scree.editor.internal.fields;

import dev.scree.EmitterDef;
import dev.scree.Grains;
import dev.scree.Material;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.EmitterItem;
import dev.scree.editor.internal.document.FillItem;
import dev.scree.editor.internal.document.GrainList;
import dev.scree.editor.internal.document.GrainsItem;
import dev.scree.scene.Fill;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The fields of fills, emitters, placed grains and distributions of grains. */
public final class GrainFields {
    private static final String GRAVEL = "Gravel";
    private static final String DISCS = "Discs";

    private GrainFields() {}

    static void fillItem(Form<FillItem> form, DocumentState state) {
        form.most(
                "At most",
                fillItem -> fillItem.fill().limit(),
                (fillItem, most) -> new FillItem(
                        new Fill(fillItem.fill().region(), fillItem.fill().grains(), most)));
        grains(
                form.into(
                        "Grains",
                        fillItem -> List.of(fillItem.fill().grains()),
                        (fillItem, change) ->
                                fillItem.withGrains(change.apply(fillItem.fill().grains()))),
                state);
        PartFields.shape(
                form.into(
                        "Region",
                        fillItem -> List.of(fillItem.fill().region()),
                        (fillItem, change) ->
                                fillItem.withRegion(change.apply(fillItem.fill().region()))),
                false);
    }

    static void emitterItem(Form<EmitterItem> form, DocumentState state) {
        form.number(
                "Rate",
                "1/s",
                emitterItem -> emitterItem.def().rate(),
                (emitterItem, rate) ->
                        new EmitterItem(emitterItem.copy(emitterItem.def().grains(), rate)));
        form.into(
                        "Emitter",
                        emitterItem -> List.of(emitterItem.def()),
                        (EmitterItem emitterItem, UnaryOperator<EmitterDef> change) ->
                                new EmitterItem(change.apply(emitterItem.copy())))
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
                        emitterItem -> List.of(emitterItem.def().grains()),
                        (emitterItem, change) -> new EmitterItem(emitterItem.copy(
                                change.apply(emitterItem.def().grains()),
                                emitterItem.def().rate()))),
                state);
    }

    /** Shows what the first grain has: reading them all would take too long. */
    static void grainsItem(Form<GrainsItem> form, DocumentState state) {
        form.choice(
                        "Material",
                        List.copyOf(state.materials().keySet()),
                        grainsItem -> state.nameOf(grainsItem
                                .grainList()
                                .grains()
                                .get(0)
                                .parts()
                                .get(0)
                                .material()),
                        (grainsItem, name) -> grainsItem.withMaterials(old -> state.material(name)))
                .text(
                        "Grain group",
                        "",
                        grainsItem -> Objects.requireNonNullElse(
                                grainsItem.grainList().grains().get(0).group(), ""),
                        (grainsItem, text) -> new GrainsItem(
                                GrainList.of(grainsItem.grainList().grains().stream()
                                        .map(grain -> grain.copy().group(text.isEmpty() ? null : text))
                                        .toList()),
                                grainsItem.place()));
    }

    public static void grains(Form<Grains> form, DocumentState state) {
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
                        grains -> grains.materials().stream().map(state::nameOf).collect(Collectors.joining(", ")),
                        (grains, text) -> grains.withMaterials(Arrays.stream(text.split("\\s*,\\s*", -1))
                                .map(state::material)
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
