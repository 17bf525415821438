package dev.scree.editor.internal.fields;

import com.badlogic.gdx.math.Rectangle;
import dev.scree.BroadPhase;
import dev.scree.ContactModel;
import dev.scree.Material;
import dev.scree.Preset;
import dev.scree.editor.internal.document.BodyItem;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.DocumentState;
import dev.scree.editor.internal.document.Edits;
import dev.scree.editor.internal.document.EmitterItem;
import dev.scree.editor.internal.document.FillItem;
import dev.scree.editor.internal.document.GrainsItem;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.ItemContent;
import dev.scree.editor.internal.document.JointItem;
import dev.scree.editor.internal.document.Materials;
import dev.scree.editor.internal.document.SceneSettings;
import dev.scree.editor.internal.document.SinkItem;
import dev.scree.internal.MaterialProperty;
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
        DocumentState state = document.shown();
        Set<Integer> ids = document.selection();
        Form<Item> items = new Form<>(
                "Item",
                document.selected(),
                fields,
                (label, change) -> document.edit(label, document.state().change(ids, change)));
        items.text("Name", "", Item::name, Item::named).text("Group", "", Item::folder, Item::in);

        // These go through a transform, so that the joints come along.
        Form<Item> poses = new Form<Item>(
                "Body",
                document.selected(),
                fields,
                (label, change) -> document.edit(label, repose(document.state(), ids, change)));
        BodyFields.pose(of(poses, "Body", BodyItem.class));
        BodyFields.add(of(items, "Body", BodyItem.class), state, part);
        JointFields.add(of(items, "Joint", JointItem.class), state);
        GrainFields.grainsItem(of(items, "Grains", GrainsItem.class), state);
        GrainFields.fillItem(of(items, "Fill", FillItem.class), state);
        GrainFields.emitterItem(of(items, "Emitter", EmitterItem.class), state);
        PartFields.shape(
                of(items, "Sink", SinkItem.class)
                        .into(
                                "Sink",
                                sinkItem -> List.of(sinkItem.region()),
                                (sinkItem, change) -> new SinkItem(change.apply(sinkItem.region()))),
                false);
        return fields;
    }

    public static List<Field> ofScene(Document document) {
        List<Field> fields = new ArrayList<>();
        Form<SceneSettings> form = new Form<>(
                "Scene",
                List.of(document.shown().settings()),
                fields,
                (label, change) -> document.edit(
                        label,
                        document.state().with(change.apply(document.state().settings()))));
        form.text("Title", "", settings -> settings.title, (settings, text) -> settings.with(copy -> copy.title = text))
                .text(
                        "Description",
                        "",
                        settings -> settings.description,
                        (settings, text) -> settings.with(copy -> copy.description = text))
                .number(
                        "Gravity x",
                        "m/s²",
                        settings -> settings.gravityX,
                        (settings, value) -> settings.with(copy -> copy.gravityX = value))
                .number(
                        "Gravity y",
                        "m/s²",
                        settings -> settings.gravityY,
                        (settings, value) -> settings.with(copy -> copy.gravityY = value))
                .constant(
                        "Preset",
                        List.of(Preset.values()),
                        settings -> settings.preset,
                        (settings, value) -> settings.with(copy -> copy.preset = value))
                .constant(
                        "Broad phase",
                        List.of(BroadPhase.values()),
                        settings -> settings.broadPhase,
                        (settings, value) -> settings.with(copy -> copy.broadPhase = value))
                .constant(
                        "Contact model",
                        List.of(ContactModel.values()),
                        settings -> settings.contactModel,
                        (settings, value) -> settings.with(copy -> copy.contactModel = value))
                .flag(
                        "Sleep",
                        settings -> settings.sleep,
                        (settings, value) -> settings.with(copy -> copy.sleep = value))
                .constant(
                        "Colour by",
                        List.of(Coloring.values()),
                        settings -> settings.coloring,
                        (settings, value) -> settings.with(copy -> copy.coloring = value))
                .text(
                        "View x y w h",
                        "m",
                        settings -> settings.view == null
                                ? ""
                                : Numbers.formatAll(
                                        settings.view.x, settings.view.y, settings.view.width, settings.view.height),
                        (settings, text) -> settings.with(
                                copy -> copy.view = text.isEmpty() ? null : view(Numbers.parseAll(text, 4))));
        form.where("Scene", settings -> settings.preset == Preset.ACCURATE)
                .whole(
                        "Gear order",
                        settings -> settings.gearOrder,
                        (settings, value) -> settings.with(copy -> copy.gearOrder = value))
                .text(
                        "Substep",
                        "s",
                        settings -> orEmpty(settings.substep),
                        (settings, text) -> settings.with(copy -> copy.substep = orZero(text)));
        form.under("Scene properties")
                .properties(
                        settings -> settings.properties,
                        (settings, change) -> settings.with(copy -> change.accept(copy.properties)));
        return fields;
    }

    /** {@code renamed} hears of the material's new name. */
    public static List<Field> ofMaterial(Document document, String name, Consumer<String> renamed) {
        List<Field> fields = new ArrayList<>();
        Material material = document.shown().material(name);
        new Form<String>("Material", List.of(name), fields, (label, change) -> {
                    document.edit(label, Materials.replace(document.state(), name, change.apply(name), material));
                    renamed.accept(change.apply(name));
                })
                .text("Name", "", same -> same, (old, text) -> text);
        Form<Material> form = new Form<>(
                "Material",
                List.of(material),
                fields,
                (label, change) ->
                        document.edit(label, Materials.replace(document.state(), name, name, change.apply(material))));
        for (MaterialProperty property : MaterialProperty.values()) {
            String key = property.key;
            if (property.usage == MaterialProperty.Usage.AUTOMATIC) {
                form.text(
                        property.label,
                        property.unit,
                        old -> orEmpty(old.get(key)),
                        (old, text) -> old.with(key, orZero(text)));
            } else {
                form.number(property.label, property.unit, old -> old.get(key), (old, value) -> old.with(key, value));
            }
        }
        form.text("Colour", "", old -> String.format("#%06x", old.color()), (old, text) -> old.withColor(color(text)))
                .image("Texture", old -> Objects.requireNonNullElse(old.texture(), ""), Fields::textured);
        form.where("Material", old -> old.texture() != null)
                .number(
                        "Texture size",
                        "m",
                        Material::textureSize,
                        (old, size) -> old.withTexture(Objects.requireNonNull(old.texture()), size));
        return fields;
    }

    private static <T extends ItemContent> Form<T> of(Form<Item> items, String section, Class<T> type) {
        return items.into(
                section,
                item -> type.isInstance(item.content()) ? List.of(type.cast(item.content())) : List.of(),
                (item, change) ->
                        type.isInstance(item.content()) ? item.with(change.apply(type.cast(item.content()))) : item);
    }

    private static DocumentState repose(DocumentState state, Set<Integer> ids, UnaryOperator<Item> change) {
        DocumentState result = state;
        for (Item item : state.among(ids)) {
            Item changed = change.apply(item);
            if (item.content() instanceof BodyItem from && changed.content() instanceof BodyItem to) {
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
        if (!image.isEmpty()) {
            return old.withTexture(image, old.texture() == null ? 1 : old.textureSize());
        }
        Material plain = Material.DEFAULT.withColor(old.color());
        for (MaterialProperty property : MaterialProperty.values()) {
            plain = plain.with(property.key, old.get(property.key));
        }
        return plain;
    }
}
