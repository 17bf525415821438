package dev.scree.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scree.Grains;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Document;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Edits;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Materials;
import dev.scree.editor.internal.document.Templates;
import dev.scree.editor.internal.fields.Field;
import dev.scree.editor.internal.fields.Fields;
import dev.scree.editor.internal.files.Storage;
import dev.scree.scene.Scene;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.util.AffineTransformation;

class HistoryTest {
    private static final List<String> TEXTS = List.of(
            "0", "1", "0,25", "0.5", "3", "-2", "7", "", "x", "NaN", "a = b", "1 2 3 4", "#336699", "ice, sand");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void anySeriesOfEditsUndoesRedoesAndSurvivesAFile(long seed) {
        Random random = new Random(seed);
        Author author = new Author(Templates.BOX.draft());
        author.bench.setGrains(
                Grains.gravel(0.4, 0.6).withMaterials(author.document.draft().material("sand")));
        List<String> states = new ArrayList<>(List.of(author.json()));
        for (int i = 0; i < 150; i++) {
            Draft before = author.document.draft();
            try {
                edit(author, random);
            } catch (IllegalArgumentException refused) {
                assertThat(refused).message().isNotBlank();
            }
            if (Draft.isSame(before, author.document.draft())) {
                assertThat(author.json()).isEqualTo(states.get(states.size() - 1));
            } else {
                states.add(author.json());
            }
        }
        assertThat(states).hasSizeGreaterThan(40);
        for (int i = states.size() - 2; i >= 0; i--) {
            assertThat(author.document.undo()).isNotEmpty();
            assertThat(author.json()).isEqualTo(states.get(i));
        }
        assertThat(author.document.undo()).isEmpty();
        assertThat(author.document.isChanged()).isFalse();
        for (String state : states.subList(1, states.size())) {
            author.document.redo();
            assertThat(author.json()).isEqualTo(state);
        }
        for (String name : List.of("a.scree", "a.json")) {
            Storage.write(author.document.draft(), folder.resolve(name).toFile());
            Author reopened = new Author(Storage.read(folder.resolve(name).toFile()));
            assertThat(reopened.json()).isEqualTo(author.json());
            assertThat(outline(reopened)).isEqualTo(outline(author));
        }
    }

    private static List<List<Object>> outline(Author author) {
        return author.document.draft().items().stream()
                .map(item -> List.<Object>of(item.label(), item.folder(), item.hidden(), item.locked()))
                .toList();
    }

    private static void edit(Author author, Random random) {
        Document document = author.document;
        Draft draft = document.draft();
        document.select(draft.items().stream()
                .map(Item::id)
                .filter(id -> random.nextInt(draft.items().size()) < 2)
                .toList());
        Set<Integer> ids = document.selection();
        String material = pick(List.copyOf(draft.materials().keySet()), random);
        switch (random.nextInt(20)) {
            case 0 -> document.edit("delete", draft.without(ids));
            case 1 ->
                document.edit(
                        "paste",
                        Edits.paste(
                                draft,
                                Conversion.toDraft(Scene.fromJson(Conversion.toScene(Edits.extract(draft, ids))
                                        .toJson()))));
            case 2 ->
                document.edit(
                        "shape",
                        pick(
                                        List.<BiFunction<Draft, Set<Integer>, Draft>>of(
                                                Edits::join, Edits::cut, Edits::combine, Edits::split),
                                        random)
                                .apply(draft, ids));
            case 3 ->
                document.edit(
                        "turn",
                        Edits.transform(
                                draft,
                                ids,
                                AffineTransformation.rotationInstance(random.nextDouble())
                                        .scale(random.nextBoolean() ? -1 : 0.8, 1)));
            case 4 ->
                document.edit(
                        "flag",
                        Edits.reorder(
                                draft.change(ids, item -> item.flagged(random.nextInt(3) == 0, random.nextInt(3) == 0)),
                                ids,
                                false));
            case 5 ->
                document.edit(
                        "material",
                        random.nextBoolean()
                                ? Materials.add(draft, material, draft.material(material))
                                : Materials.remove(draft, material));
            case 6 -> set(Fields.ofScene(document), random);
            case 7 -> set(Fields.ofMaterial(document, material, name -> {}), random);
            case 8, 9, 10, 11, 12 -> set(Fields.ofSelection(document, random.nextInt(2) - 1), random);
            default ->
                author.use(
                        pick(author.slots, random).name(),
                        random.doubles(2 + 2 * random.nextInt(3), 0, 6).toArray());
        }
    }

    private static void set(List<Field> fields, Random random) {
        if (!fields.isEmpty()) {
            Field field = pick(fields, random);
            field.setter().accept(pick(field.choices().isEmpty() ? TEXTS : field.choices(), random));
        }
    }

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
