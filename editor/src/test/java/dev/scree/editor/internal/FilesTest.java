package dev.scree.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.editor.internal.document.Conversion;
import dev.scree.editor.internal.document.Draft;
import dev.scree.editor.internal.document.Item;
import dev.scree.editor.internal.document.Templates;
import dev.scree.editor.internal.files.Autosave;
import dev.scree.editor.internal.files.Recents;
import dev.scree.editor.internal.files.Storage;
import dev.scree.scene.Scene;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    @TempDir
    Path folder;

    @Test
    void imagesAreNamedRelativeToTheScene() throws IOException {
        Path image =
                Files.createFile(Files.createDirectory(folder.resolve("art")).resolve("crate.png"));
        Author author = new Author(Draft.empty());
        author.use("Box", 0, 0, 1, 1);
        author.field("Image").setter().accept(image.toString());
        File file = Files.createDirectory(folder.resolve("levels"))
                .resolve("one.scree")
                .toFile();
        Storage.write(author.document.draft(), file);
        assertThat(Scene.read(new FileHandle(file)).images()).containsExactly("../art/crate.png");
        assertThat(Conversion.toScene(Storage.read(file)).images()).containsExactly(image.toString());
    }

    @Test
    void anAutosaveIsOfferedOnlyWhenItsEditorIsGone() throws IOException {
        Autosave running = new Autosave(folder.toFile());
        Draft draft = Templates.FUNNEL.draft();
        running.write(new Autosave.Work(draft, folder.resolve("mine.scree").toFile()));
        Autosave next = new Autosave(folder.toFile());
        assertThat(next.leftBehind()).isEmpty();
        File copy = folder.resolve("recovery").toFile().listFiles(file -> Storage.hasExtension(file, "scree"))[0];
        File orphan = Files.copy(copy.toPath(), folder.resolve("recovery/orphan.scree"))
                .toFile();
        assertThat(next.leftBehind()).containsExactly(orphan);
        assertThat(Autosave.read(orphan).origin()).hasName("mine.scree");
        assertThat(new Author(Autosave.read(orphan).draft()).json()).isEqualTo(new Author(draft).json());
        Autosave.discard(orphan);
        running.clear();
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void recentFilesComeNewestFirstAndOnlyIfTheyExist() throws IOException {
        File one = Files.createFile(folder.resolve("one.scree")).toFile();
        File two = Files.createFile(folder.resolve("two words.scree")).toFile();
        Recents recents = new Recents(folder.resolve("home").toFile());
        List.of(one, two, one, new File("gone.scree")).forEach(recents::add);
        assertThat(recents.files()).containsExactly(one, two);
    }

    @Test
    void sceneThatVersionOneOfTheEditorSavedKeepsItsOutliner() {
        assertThat(Storage.read(new File("src/test/resources/version-1/editor.scree"))
                        .items())
                .extracting(Item::label)
                .containsExactly("Box, static", "Sink", "Polygon, static", "Polygon, static", "Fill");
    }
}
