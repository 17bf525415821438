package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The API's members are those in api.txt: add a line there for each new one. Each release has a listing of its own, which
 * must never change.
 */
class ReleasedApiTest {
    @Test
    void publicMembersAreThoseListed() throws IOException {
        Set<String> found = new TreeSet<>();
        ApiListing.types().forEach(type -> list(type, found));
        Files.write(Path.of("target", "api.txt"), found);
        assertThat(found).noneMatch(line -> line.contains("internal"));
        assertThat(found)
                .as("the present list is in target/api.txt")
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")));
    }

    @ParameterizedTest
    @CsvSource({"api-0.1.0.txt, 2073899655", "api-release-2.txt, 672795240"})
    void everythingThatWasReleasedStillHolds(String listing, long crc) throws IOException {
        Path released = Path.of("src/test/resources", listing);
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(released));
        assertThat(checksum.getValue()).as("%s must never change", released).isEqualTo(crc);
        List<String> broken = new ArrayList<>(Files.readAllLines(released));
        broken.removeAll(ApiListing.facts());
        assertThat(broken).as("released facts that no longer hold").isEmpty();
    }

    private static void list(Class<?> type, Set<String> found) {
        List<String> members = new ArrayList<>();
        Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString).forEach(members::add);
        Arrays.stream(type.getDeclaredConstructors())
                .map(Constructor::toGenericString)
                .forEach(members::add);
        Arrays.stream(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .map(Method::toGenericString)
                .forEach(members::add);
        members.stream()
                .filter(member -> member.startsWith("public "))
                .forEach(member -> found.add(type.getName().substring("dev.scree.".length()) + ": "
                        + member.substring("public ".length())
                                .replace(type.getName() + ".", "")
                                .replaceAll("\\b(dev\\.scree|java|com)(\\.[a-z0-9]+)*\\.", "")));
    }
}
