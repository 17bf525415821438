package dev.scree.desktop.internal;

import dev.scree.internal.simulation.VectorPath;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns the engine's vector path on with no flag from the user. Only Java's command line can add an incubator module, so the
 * program starts again in a JVM that has it. Where that would change more than the speed, it stays on the portable path.
 */
public final class VectorLauncher {
    private static final String MODULE = "jdk.incubator.vector";
    private static final Set<String> HELP = Set.of("-h", "--help", "-V", "--version");

    /** Options that attach something to this very JVM, or open a port or a file that two JVMs would fight over. */
    private static final Pattern ATTACHED = Pattern.compile(
            "-(agentlib|agentpath|javaagent|Xrun|Xlog|XX:StartFlightRecording|XX:Flags|XX:ArchiveClassesAtExit|Dcom\\.sun\\.management).*");

    /** A child process gets no open files but the standard three. */
    private static final Pattern DESCRIPTOR = Pattern.compile("/dev/fd/|/proc/self/");

    private static final String SMALL_UNITS = "-XX:InlineSmallCode=1000";

    private VectorLauncher() {}

    /** To be called first in {@code main}. If the program is run in a second JVM, this exits with its status. */
    public static void enable(Class<?> main, String[] args) {
        if (!Collections.disjoint(HELP, List.of(args))) {
            return;
        }
        if (!ChildJvm.followParent() && isModuleWanted()) {
            List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
            List<String> command = new ArrayList<>(compilerOptions());
            command.addAll(options);
            // The manifest grants native access only under -jar.
            command.addAll(List.of("--add-modules=" + MODULE, "--enable-native-access=ALL-UNNAMED"));
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
            command.addAll(List.of(args));
            if (options.stream().noneMatch(ATTACHED.asMatchPredicate())
                    && command.stream().allMatch(VectorLauncher::reachesAChild)) {
                try {
                    System.exit(ChildJvm.run(command, "WARNING: Using incubator modules: " + MODULE));
                } catch (IOException cannotStart) {
                    // The portable path gives the same results.
                }
            }
        }
        // The kernels warm up while the scene loads.
        VectorPath.start();
    }

    /**
     * Until the step is compiled it is several times as slow, so HotSpot is told to compile it sooner: in smaller units, and on a small machine
     * with a second optimising thread. The user's own options come later, and overrule these.
     */
    private static List<String> compilerOptions() {
        if (!System.getProperty("java.vm.name", "").endsWith("Server VM")) {
            return List.of();
        }
        return Runtime.getRuntime().availableProcessors() < 4
                ? List.of(SMALL_UNITS, "-XX:CICompilerCount=3")
                : List.of(SMALL_UNITS);
    }

    private static boolean isModuleWanted() {
        return Boolean.parseBoolean(System.getProperty("scree.vector", "true"))
                && ModuleLayer.boot().findModule(MODULE).isEmpty()
                && ModuleLayer.boot().findModule("java.management").isPresent()
                && ModuleFinder.ofSystem().find(MODULE).isPresent();
    }

    /** Java 17 encodes a child's arguments by {@code file.encoding}, which may not be what the child decodes them by. */
    private static boolean reachesAChild(String argument) {
        String system = System.getProperty("native.encoding");
        return !DESCRIPTOR.matcher(argument).find()
                && (Runtime.version().feature() > 17
                        || (Charset.isSupported(system)
                                && Arrays.equals(
                                        argument.getBytes(Charset.defaultCharset()),
                                        argument.getBytes(Charset.forName(system)))));
    }
}
