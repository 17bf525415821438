package dev.scree.desktop.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A second JVM that stands in for this one: it has the same input and output, and neither outlives the other. */
final class ChildJvm {
    private static final String PARENT_PID = "scree.parentPid";
    private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** This JVM's own options already hold what these say. */
    private static final Set<String> OPTION_VARIABLES =
            Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private ChildJvm() {}

    /**
     * Runs this Java with the arguments, and returns its exit status.
     *
     * @param notice a line that the JVM prints on standard error as it starts, and which is not passed on
     * @throws IOException if it cannot be started
     */
    static int run(List<String> arguments, String notice) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-D" + PARENT_PID + "=" + ProcessHandle.current().pid());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO().redirectError(ProcessBuilder.Redirect.PIPE);
        builder.environment().keySet().removeAll(OPTION_VARIABLES);
        Process child = builder.start();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                // The child's own hooks must run. Windows can only kill it, but there Ctrl-C has reached it too.
                if (child.supportsNormalTermination()) {
                    child.toHandle().destroy();
                }
                status.join();
            }));
            copyWithout(notice + System.lineSeparator(), child.getErrorStream(), System.err);
        } catch (IOException | IllegalStateException brokenPipeOrShuttingDown) {
            child.destroy();
        } finally {
            status.complete(child.onExit().join().exitValue());
        }
        return status.join();
    }

    /** If {@link #run} started this JVM, makes it halt when its parent is killed, and returns true. */
    static boolean followParent() {
        Long pid = Long.getLong(PARENT_PID);
        if (pid == null) {
            return false;
        }
        // ProcessHandle.onExit would take up to five seconds to notice.
        Thread watcher = new Thread(
                () -> {
                    Optional<ProcessHandle> parent = ProcessHandle.of(pid);
                    while (parent.isPresent() && isRunning(parent.get())) {
                        LockSupport.parkNanos(WATCH_NANOS);
                    }
                    Runtime.getRuntime().halt(1);
                },
                "scree-parent-watcher");
        watcher.setDaemon(true);
        watcher.start();
        return true;
    }

    /** On Unix a killed process counts as alive until it is reaped, but its children get another parent at once. */
    private static boolean isRunning(ProcessHandle parent) {
        return File.separatorChar == '\\'
                ? parent.isAlive()
                : ProcessHandle.current().parent().equals(Optional.of(parent));
    }

    /** Copies all but the first occurrence of some text, and holds back only what may be the start of that. */
    private static void copyWithout(String text, InputStream in, PrintStream out) throws IOException {
        byte[] unwanted = text.getBytes(StandardCharsets.US_ASCII);
        int matched = 0;
        while (matched < unwanted.length) {
            int next = in.read();
            if (next == unwanted[matched]) {
                matched++;
            } else {
                out.write(unwanted, 0, matched);
                matched = 0;
                if (next < 0) {
                    return;
                }
                out.write(next);
                out.flush();
            }
        }
        in.transferTo(out);
    }
}
