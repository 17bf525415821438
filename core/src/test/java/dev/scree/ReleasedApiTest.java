package dev.scree;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The API is what api.txt lists. A line may be added there, but none that has been released may change or go. */
class ReleasedApiTest {
    @Test
    void publicMembersAreThoseListed() throws IOException {
        Set<String> found = new TreeSet<>();
        for (JavaClass each : new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes"))
                .importPackages("dev.scree")) {
            if (!each.getPackageName().contains(".internal")
                    && Modifier.isPublic(each.reflect().getModifiers())) {
                list(each.reflect(), found);
            }
        }
        Files.write(Path.of("target", "api.txt"), found);
        assertThat(found).noneMatch(line -> line.contains("internal"));
        assertThat(found)
                .as("the present list is in target/api.txt")
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")));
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
