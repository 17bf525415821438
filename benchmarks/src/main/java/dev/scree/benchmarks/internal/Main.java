package dev.scree.benchmarks.internal;

import dev.scree.benchmarks.internal.search.Searches;
import dev.scree.benchmarks.internal.validation.Validation;
import dev.scree.desktop.internal.VectorLauncher;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of benchmarks.jar. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        VectorLauncher.enable(Main.class, args);
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Comparison())
                .addSubcommand(new Corners())
                .addSubcommand(new RestingPile())
                .addSubcommand(new Locality())
                .addSubcommand(new Spikes())
                .addSubcommand(new LargeLevel())
                .addSubcommand(new Digging())
                .addSubcommand(new Startup())
                .addSubcommand(new Editing())
                .addSubcommand(new Searches(grains -> Workload.DRUM.bodies(grains, 1), Workload.GRAVITY))
                .addSubcommand(new SubstepCost())
                .addSubcommand(new Scaling())
                .addSubcommand(new Footprint())
                .addSubcommand(new Hopper())
                .addSubcommand(new Validation())
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Command(name = "corners", description = "Times a tracked closest-feature query at 8 and at 256 corners, by JMH.")
    private static final class Corners implements Callable<Integer> {
        @Override
        public Integer call() throws RunnerException {
            new Runner(new OptionsBuilder()
                            .include(TrackedQuery.class.getName())
                            .build())
                    .run();
            return 0;
        }
    }
}
