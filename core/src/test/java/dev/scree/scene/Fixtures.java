package dev.scree.scene;

import java.io.IOException;
import java.io.InputStream;

/** The files in the tests' resources. Those of format version 1 must never change. */
final class Fixtures {
    private Fixtures() {}

    static byte[] bytes(String name) throws IOException {
        try (InputStream in =
                Fixtures.class.getResourceAsStream((name.startsWith("map") ? "/tiled/" : "/version-1/") + name)) {
            return in.readAllBytes();
        }
    }
}
