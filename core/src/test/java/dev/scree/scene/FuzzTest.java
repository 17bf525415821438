package dev.scree.scene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.Kitchen;
import dev.scree.PhysicsWorld;
import dev.scree.SimulationException;
import dev.scree.WorldDef;
import dev.scree.Worlds;
import dev.scree.internal.persist.SavedState;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each spoilt file loads and runs, or is refused with its name. The property scree.fuzz sets the number of cases. */
class FuzzTest {
    private static final int CASES = Integer.getInteger("scree.fuzz", 250);
    /** Huge but valid numbers may overflow, or ask for too short a substep. Any other stop is a fault of the step. */
    private static final String OVERFLOW =
            "the state of body \\d+.* is no longer finite in frame \\d+|.*substep of .* for a stiffness of .*";

    /** The exact part is not checked value by value. */
    private static final String FORGED = OVERFLOW + "|the snapshot that this world came from is damaged";

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|-?\\d[\\d.eE+-]*|true|false|[\\[\\]{}]");
    private static final List<String> VALUES = List.of(
            "0",
            "-1",
            "1e308",
            "-1e308",
            "1e-320",
            "1e30",
            "1e-12",
            "1e7",
            "2147483647",
            "99999999999999999999",
            "0.5",
            "null",
            "true",
            "\"\"",
            "\"9e99\"",
            "\"-5\"",
            "\"2147483647\"",
            "\"0\"",
            "\"1e-9\"",
            "[]",
            "{}",
            "[[]]",
            "[0, 0]",
            "\"\\u0000\"",
            "\"../x\"",
            "\".\"");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"scene.json", "map.tmx", "map.tmj", "rube.json", "body-editor.json"})
    void textIsLoadedOrRefused(String name) throws IOException {
        String text = new String(Fixtures.bytes(name), ISO_8859_1);
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        fuzz(name, random -> {
            if (random.nextInt(5) == 0) {
                return spoil(text.getBytes(ISO_8859_1), 0, random);
            }
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String other = random.nextInt(4) > 0
                    ? VALUES.get(random.nextInt(VALUES.size()))
                    : tokens.get(random.nextInt(tokens.size())).group();
            return (text.substring(0, token.start()) + other + text.substring(token.end())).getBytes(ISO_8859_1);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void binaryIsLoadedOrRefusedBehindAValidChecksum(boolean packed) throws IOException {
        byte[] sound = packed ? packedScene() : Fixtures.bytes("scene.scree");
        fuzz("scene.scree", random -> {
            byte[] bytes = spoil(sound, 20, random);
            CRC32 sum = new CRC32();
            sum.update(bytes, 20, bytes.length - 20);
            return ByteBuffer.wrap(bytes)
                    .putInt(12, bytes.length - 20)
                    .putInt(16, (int) sum.getValue())
                    .array();
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eitherPartOfTheStateIsLoadedOrRefusedBehindBothChecksums(boolean exact) throws IOException {
        PhysicsWorld world = Kitchen.of(new WorldDef().threads(1), 12);
        Worlds.run(world, 0.5);
        Scene scene = Scene.of(world);
        SavedState sound = SavedState.fromBytes(scene.state);
        fuzz(
                "state.scree",
                random -> {
                    scene.state = exact
                            ? SavedState.pack(sound.physicalBytes(), SavedState.ENGINE, spoil(sound.exact, 0, random))
                            : SavedState.pack(spoil(sound.physicalBytes(), 0, random), 0, new byte[0]);
                    return KryoFormat.write(SceneWriter.write(scene, path -> path, true));
                },
                exact ? FORGED : OVERFLOW);
    }

    @Test
    void stateOfLayoutOneIsLoadedOrRefusedBehindBothChecksums() throws IOException {
        Scene scene =
                Scene.read(new FileHandle(Files.write(folder.resolve("old.scree"), Fixtures.bytes("realtime.scree"))
                        .toFile()));
        byte[] sound = scene.state;
        fuzz(
                "state.scree",
                random -> {
                    byte[] bytes = spoil(sound, 4, random);
                    CRC32 sum = new CRC32();
                    sum.update(bytes, 0, bytes.length - 4);
                    scene.state = ByteBuffer.wrap(bytes)
                            .putInt(bytes.length - 4, (int) sum.getValue())
                            .array();
                    return KryoFormat.write(SceneWriter.write(scene, path -> path, true));
                },
                OVERFLOW);
    }

    @Test
    void whatIsPastALimitIsRefusedWithTheLimit() throws IOException {
        String start = "{\"format\": \"scree-scene\", \"version\": 1, ";
        assertThatThrownBy(() -> Scene.fromJson(start + "\"title\": " + "[".repeat(100_000)))
                .hasMessageContainingAll("text:1:", "limit of 100");
        assertThatThrownBy(() -> Scene.fromJson(start + "\"bodies\": " + "[".repeat(100_000)))
                .hasMessageContainingAll("text:1:", "limit of 100");
        assertThatThrownBy(() -> Scene.fromJson(start + "\"bodies\": [" + "0,".repeat(4_000_001) + "0]}"))
                .hasMessageContaining("bodies: there are more than the limit of 4000000");
        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(2_000_000_001L);
        }
        assertThatThrownBy(() -> Scene.read(new FileHandle(huge.toFile())))
                .hasMessageContaining("huge.json: the file is larger than the limit");
    }

    /** A file of version 2, whose bodies are packed. */
    @SuppressWarnings("deprecation") // Released members keep working.
    private static byte[] packedScene() {
        PhysicsWorld world = Kitchen.of(new WorldDef().threads(1), 12);
        Scene scene = Scene.of(world);
        scene.setDescription("Any byte of this text may change, and the file still loads. ".repeat(4));
        scene.state = world.snapshot().toLevelBytes();
        return KryoFormat.write(SceneWriter.write(scene, path -> path, true));
    }

    private void fuzz(String name, Function<Random, byte[]> spoiler) throws IOException {
        fuzz(name, spoiler, OVERFLOW);
    }

    /** A world that has loaded may stop only with a message that {@code stops} matches. */
    private void fuzz(String name, Function<Random, byte[]> spoiler, String stops) throws IOException {
        int loaded = 0;
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < CASES && faults.size() < 8; seed++) {
            FileHandle file = new FileHandle(
                    Files.write(folder.resolve(name), spoiler.apply(new Random(31L * seed * seed + seed)))
                            .toFile());
            try {
                assertTimeoutPreemptively(Duration.ofSeconds(30), () -> run(file));
                loaded++;
            } catch (SceneException e) {
                assertThat(e.getMessage())
                        .as("seed " + seed)
                        .contains(name)
                        .doesNotContain("Exception")
                        .hasSizeLessThan(700);
            } catch (SimulationException e) {
                if (!e.getMessage().matches(stops)) {
                    faults.add("seed " + seed + ": " + e + " at "
                            + Arrays.stream(e.getCause().getStackTrace())
                                    .limit(3)
                                    .toList());
                }
            } catch (RuntimeException | AssertionError e) {
                faults.add("seed " + seed + ": " + e + " at "
                        + Arrays.stream(e.getStackTrace()).limit(3).toList());
            }
        }
        assertThat(faults).isEmpty();
        assertThat(loaded).isBetween(1, CASES - 1);
    }

    private static void run(FileHandle file) {
        Scene scene = Importers.read(file, 1 / 32.0, line -> {});
        scene.settings().threads(1);
        PhysicsWorld world = scene.build();
        if (world.bodies().size() < 2000) {
            Worlds.run(world, 2 / 60.0);
        }
    }

    /** Changes a few bytes past {@code from}, or cuts the end off. */
    private static byte[] spoil(byte[] sound, int from, Random random) {
        byte[] bytes =
                Arrays.copyOf(sound, random.nextInt(20) == 0 ? random.nextInt(from + 1, sound.length) : sound.length);
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            int at = random.nextInt(from, bytes.length);
            bytes[at] = (byte)
                    (random.nextBoolean()
                            ? bytes[at] ^ (1 << random.nextInt(8))
                            : new int[] {0, 0x7f, 0x80, 0xff}[random.nextInt(4)]);
        }
        return bytes;
    }
}
