package dev.scree.desktop.internal;

import dev.scree.internal.pipeline.VectorPath;

/**
 * Turns the engine's vector path on with no JVM flag. A jar's manifest cannot add a module, but it can export the JDK's own way
 * of loading one later.
 */
public final class VectorModule {
    private VectorModule() {}

    /** To be called before the first world is made. The rehearsal then runs while the scene loads. */
    public static void load() {
        if (Boolean.parseBoolean(System.getProperty("scree.vector", "true"))) {
            try {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, "jdk.incubator.vector");
            } catch (ReflectiveOperationException notOnThisJava) {
                // The portable path gives the same results.
            }
        }
        VectorPath.start();
    }
}
