package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scree.JointType;
import dev.scree.scene.internal.JsonFormat;
import dev.scree.scene.internal.Node;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;

/** The files in the tests' resources. Those of format version 1 must never change. */
final class Fixtures {
    private Fixtures() {}

    static byte[] bytes(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(folderOf(name) + name)) {
            return in.readAllBytes();
        }
    }

    private static String folderOf(String name) {
        return name.startsWith("map") ? "/tiled/" : name.matches("(rube|body-editor).*") ? "/box2d/" : "/version-1/";
    }

    /** The kinds of joint that the first release had. */
    static final JointType[] VERSION_ONE_JOINTS = {
        JointType.REVOLUTE, JointType.PRISMATIC, JointType.DISTANCE, JointType.WELD, JointType.WHEEL, JointType.MOUSE
    };

    /** The JSON that is written back holds all that was read, but for keys that it may leave out or spell another way. */
    static void assertSameValues(byte[] read, byte[] written, String... free) {
        assertSameValues(JsonFormat.readTree("read", read), JsonFormat.readTree("written", written), Set.of(free));
    }

    private static void assertSameValues(Node read, Node written, Set<String> free) {
        if (read.value instanceof Number number) {
            assertThat(written.number()).as(read.error("").getMessage()).isCloseTo(number.doubleValue(), within(1e-12));
        } else if (read.kind == Node.Kind.SCALAR) {
            assertThat(written.value).isEqualTo(read.value);
        } else if (read.kind == Node.Kind.LIST) {
            assertThat(written.items()).as(read.error("").getMessage()).hasSameSizeAs(read.items());
        }
        for (int i = 0; i < read.children.size(); i++) {
            Node child = read.children.get(i);
            if (child.isNull() && read.kind == Node.Kind.OBJECT) {
                assertThat(written.members()).anyMatch(member -> member.key().equals(child.key()) && member.isNull());
            } else if (!free.contains(child.key())) {
                assertSameValues(
                        child, read.kind == Node.Kind.LIST ? written.items().get(i) : written.get(child.key()), free);
            }
        }
    }
}
