package dev.scree.desktop.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorLauncherTest {
    @Test
    void secondJvmHasTheModuleAndTheSameOptionsStreamsAndStatus() throws Exception {
        Process process = start("-Dgreeting=good day", "two words");
        process.getOutputStream().write("typed".getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().close();
        assertThat(process.inputReader().lines()).containsExactly("vector true", "good day, two words, typed");
        assertThat(process.errorReader().lines()).containsExactly("WARNING: the program's own");
        assertThat(process.waitFor()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "-Dscree.vector=false, run",
        "--limit-modules=java.base, run",
        "-Xlog:disable, run",
        "-Xmx64m, --help",
        "-Xmx64m, /dev/fd/63"
    })
    void staysInOneJvm(String option, String argument) throws Exception {
        Process process = start(option, argument);
        process.getOutputStream().close();
        assertThat(process.inputReader().readLine()).isEqualTo("vector false");
        assertThat(process.waitFor()).isEqualTo(3);
    }

    @Test
    void killedParentLeavesNoChild() throws Exception {
        Process process = start("-Xmx64m", "wait");
        assertThat(process.inputReader().readLine()).isEqualTo("vector true");
        ProcessHandle child = process.children().findFirst().orElseThrow();
        try {
            process.toHandle().destroyForcibly();
            // A dead process has no command line, even while nothing has reaped it.
            for (int i = 0; i < 600 && child.info().command().isPresent(); i++) {
                TimeUnit.MILLISECONDS.sleep(100);
            }
            assertThat(child.info().command()).isEmpty();
        } finally {
            child.destroyForcibly();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void terminatedParentLetsTheChildRunItsShutdownHooks() throws Exception {
        Process process = start("-Xmx64m", "wait");
        assertThat(process.inputReader().readLine()).isEqualTo("vector true");
        process.toHandle().destroy();
        assertThat(process.errorReader().lines()).containsExactly("WARNING: the program's own");
        assertThat(process.waitFor()).isEqualTo(143);
    }

    private static Process start(String option, String argument) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java, option, "-cp", System.getProperty("java.class.path"), Program.class.getName(), argument);
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
        return builder.start();
    }

    static final class Program {
        public static void main(String[] args) throws Exception {
            VectorLauncher.enable(Program.class, args);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> System.err.println("WARNING: the program's own")));
            System.out.println("vector "
                    + ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
            if (args[0].equals("wait")) {
                TimeUnit.MINUTES.sleep(5);
            }
            String input = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
            System.out.println(System.getProperty("greeting") + ", " + args[0] + ", " + input);
            System.exit(3);
        }
    }
}
