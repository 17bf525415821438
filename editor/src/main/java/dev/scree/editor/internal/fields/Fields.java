package dev.scree.editor.internal.fields;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.BroadPhase;
import dev.scree.ContactModel;
import dev.scree.Material;
import dev.scree.Preset;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Drain;
import dev.scree.editor.internal.document.Edits;
import dev.scree.editor.internal.document.Filling;
import dev.scree.editor.internal.document.Heap;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Materials;
import dev.scree.editor.internal.document.Setup;
import dev.scree.editor.internal.document.Solid;
import dev.scree.editor.internal.document.Spout;
import dev.scree.editor.internal.document.Thing;
import dev.scree.editor.internal.document.Tie;
import dev.scree.scene.Coloring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The fields of the selection, the scene and a material. Units are named as metres, kilograms and seconds, but any will do. */
public final class Fields {
    /** As a part's index: all of them. */
    public static final int ALL_PARTS = -1;

    private Fields() {}

    public static List<Field> ofSelection(Document document, int part) {
        List<Field> fields = new ArrayList<>();
        Draft draft = document.shown();
        Set<Integer> ids = document.selection();
        Form<Item> items = new Form<>(
                "Item",
                document.selected(),
                fields,
                (label, change) -> document.edit(label, document.draft().change(ids, change)));
        items.text("Name", "", Item::name, Item::named).text("Group", "", Item::folder, Item::in);

        // These go through a transform, so that the joints come along.
        Form<Item> poses = new Form<Item>(
                "Body",
                document.selected(),
                fields,
                (label, change) -> document.edit(label, repose(document.draft(), ids, change)));
        BodyFields.pose(of(poses, "Body", Solid.class));
        BodyFields.add(of(items, "Body", Solid.class), draft, part);
        JointFields.add(of(items, "Joint", Tie.class), draft);
        GrainFields.heap(of(items, "Grains", Heap.class), draft);
        GrainFields.filling(of(items, "Fill", Filling.class), draft);
        GrainFields.spout(of(items, "Emitter", Spout.class), draft);
        PartFields.shape(
                of(items, "Sink", Drain.class)
                        .into(
                                "Sink",
                                drain -> List.of(drain.region()),
                                (drain, change) -> new Drain(change.apply(drain.region()))),
                false);
        return fields;
    }

    public static List<Field> ofScene(Document document) {
        List<Field> fields = new ArrayList<>();
        Form<Setup> form = new Form<>(
                "Scene",
                List.of(document.shown().setup()),
                fields,
                (label, change) -> document.edit(
                        label,
                        document.draft().with(change.apply(document.draft().setup()))));
        form.text("Title", "", setup -> setup.title, (setup, text) -> setup.with(copy -> copy.title = text))
                .text(
                        "Description",
                        "",
                        setup -> setup.description,
                        (setup, text) -> setup.with(copy -> copy.description = text))
                .number(
                        "Gravity x",
                        "m/s²",
                        setup -> setup.gravityX,
                        (setup, value) -> setup.with(copy -> copy.gravityX = value))
                .number(
                        "Gravity y",
                        "m/s²",
                        setup -> setup.gravityY,
                        (setup, value) -> setup.with(copy -> copy.gravityY = value))
                .constant(
                        "Preset",
                        List.of(Preset.values()),
                        setup -> setup.preset,
                        (setup, value) -> setup.with(copy -> copy.preset = value))
                .constant(
                        "Broad phase",
                        List.of(BroadPhase.values()),
                        setup -> setup.broadPhase,
                        (setup, value) -> setup.with(copy -> copy.broadPhase = value))
                .constant(
                        "Contact model",
                        List.of(ContactModel.values()),
                        setup -> setup.contactModel,
                        (setup, value) -> setup.with(copy -> copy.contactModel = value))
                .flag("Sleep", setup -> setup.sleep, (setup, value) -> setup.with(copy -> copy.sleep = value))
                .constant(
                        "Colour by",
                        List.of(Coloring.values()),
                        setup -> setup.coloring,
                        (setup, value) -> setup.with(copy -> copy.coloring = value))
                .text(
                        "View x y w h",
                        "m",
                        setup -> setup.view == null
                                ? ""
                                : Numbers.formatAll(setup.view.x, setup.view.y, setup.view.width, setup.view.height),
                        (setup, text) -> setup.with(
                                copy -> copy.view = text.isEmpty() ? null : view(Numbers.parseAll(text, 4))));
        form.where("Scene", setup -> setup.preset == Preset.ACCURATE)
                .whole(
                        "Gear order",
                        setup -> setup.gearOrder,
                        (setup, value) -> setup.with(copy -> copy.gearOrder = value))
                .text(
                        "Substep",
                        "s",
                        setup -> orEmpty(setup.substep),
                        (setup, text) -> setup.with(copy -> copy.substep = orZero(text)));
        form.under("Scene properties")
                .properties(
                        setup -> setup.properties,
                        (setup, change) -> setup.with(copy -> change.accept(copy.properties)));
        return fields;
    }

    /** {@code renamed} hears of the material's new name. */
    public static List<Field> ofMaterial(Document document, String name, Consumer<String> renamed) {
        List<Field> fields = new ArrayList<>();
        Material material = document.shown().material(name);
        new Form<String>("Material", List.of(name), fields, (label, change) -> {
                    document.edit(label, Materials.replace(document.draft(), name, change.apply(name), material));
                    renamed.accept(change.apply(name));
                })
                .text("Name", "", same -> same, (old, text) -> text);
        Form<Material> form = new Form<>(
                "Material",
                List.of(material),
                fields,
                (label, change) ->
                        document.edit(label, Materials.replace(document.draft(), name, name, change.apply(material))));
        form.number("Density", "kg/m²", Material::density, Material::withDensity)
                .number("Friction", "", Material::friction, Material::withFriction)
                .number("Restitution", "", Material::restitution, Material::withRestitution)
                .number("Rolling resistance", "", Material::rollingResistance, Material::withRollingResistance)
                .number("Cohesion", "N/m", Material::cohesion, Material::withCohesion)
                .text(
                        "Stiffness",
                        "N/m",
                        old -> orEmpty(old.stiffness()),
                        (old, text) -> old.withStiffness(orZero(text)))
                .text(
                        "Colour",
                        "",
                        old -> String.format("#%06x", old.color()),
                        (old, text) -> old.withColor(color(text)))
                .image("Texture", old -> Objects.requireNonNullElse(old.texture(), ""), Fields::textured);
        form.where("Material", old -> old.texture() != null)
                .number(
                        "Texture size",
                        "m",
                        Material::textureSize,
                        (old, size) -> old.withTexture(Objects.requireNonNull(old.texture()), size));
        return fields;
    }

    private static <T extends Thing> Form<T> of(Form<Item> items, String section, Class<T> type) {
        return items.into(
                section,
                item -> type.isInstance(item.thing()) ? List.of(type.cast(item.thing())) : List.of(),
                (item, change) ->
                        type.isInstance(item.thing()) ? item.with(change.apply(type.cast(item.thing()))) : item);
    }

    private static Draft repose(Draft draft, Set<Integer> ids, UnaryOperator<Item> change) {
        Draft result = draft;
        for (Item item : draft.among(ids)) {
            Item changed = change.apply(item);
            if (item.thing() instanceof Solid from && changed.thing() instanceof Solid to) {
                AffineTransformation map = AffineTransformation.translationInstance(
                                -from.def().x(), -from.def().y())
                        .rotate(to.def().angle() - from.def().angle())
                        .translate(to.def().x(), to.def().y());
                result = Edits.transform(result, Set.of(item.id()), map).change(Set.of(item.id()), same -> changed);
            }
        }
        return result;
    }

    /** What is 0, and so left to the engine, shows as an empty field. */
    private static String orEmpty(double value) {
        return value == 0 ? "" : Numbers.format(value);
    }

    private static double orZero(String text) {
        return text.isEmpty() ? 0 : Numbers.parse(text);
    }

    private static Rectangle view(double[] values) {
        if (!(values[2] > 1e-30
                && values[3] > 1e-30
                && Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e30))) {
            throw new IllegalArgumentException("the view's width and height must be greater than 0");
        }
        return new Rectangle((float) values[0], (float) values[1], (float) values[2], (float) values[3]);
    }

    private static int color(String text) {
        if (!text.matches("#?[0-9a-fA-F]{6}")) {
            throw new IllegalArgumentException("write a colour like #e0b878");
        }
        return Integer.parseInt(text.replace("#", ""), 16);
    }

    private static Material textured(Material old, String image) {
        return !image.isEmpty()
                ? old.withTexture(image, old.texture() == null ? 1 : old.textureSize())
                : Material.of(old.density(), old.friction(), old.restitution())
                        .withRollingResistance(old.rollingResistance())
                        .withCohesion(old.cohesion())
                        .withStiffness(old.stiffness())
                        .withColor(old.color());
    }
}
