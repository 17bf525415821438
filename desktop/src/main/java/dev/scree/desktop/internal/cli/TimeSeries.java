package dev.scree.desktop.internal.cli;

import dev.scree.PhysicsWorld;
import dev.scree.desktop.internal.Failure;
import dev.scree.desktop.internal.Plot;
import dev.scree.editor.internal.play.Measurements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of measurements every so many frames. Each row goes to its files at once, so a kill loses none, and a run that goes on
 * from a checkpoint keeps those before it.
 */
final class TimeSeries {
    private final List<Path> files;
    private final long stride;
    private final long lastFrame;
    private final List<String> keys = new ArrayList<>(List.of("frame", "time", "grains"));
    private final List<double[]> rows = new ArrayList<>();
    private @Nullable Measurements measurements;

    TimeSeries(List<Path> files, long stride, long lastFrame) {
        this.files = files;
        this.stride = stride;
        this.lastFrame = lastFrame;
    }

    void record(PhysicsWorld world, long frame) {
        if (measurements == null) {
            measurements = new Measurements(world);
            measurements.read().forEach(reading -> keys.add(reading.key()));
            restart(frame);
            if (!rows.isEmpty()) {
                return;
            }
        }
        measurements.update();
        if (frame % stride == 0 || frame == lastFrame) {
            DoubleStream first = DoubleStream.of(
                    (double) frame, world.time(), world.statistics().dynamicBodies());
            double[] row = DoubleStream.concat(
                            first, measurements.read().stream().mapToDouble(Measurements.Reading::value))
                    .toArray();
            rows.add(row);
            write(text(row), StandardOpenOption.APPEND);
        }
    }

    /** The columns whose keys match a pattern, against time. */
    Plot plot(String title, String label, String pattern) {
        Plot plot = new Plot(title, "Time, s", label);
        for (int i = 0; i < keys.size(); i++) {
            if (keys.get(i).matches(pattern) && keys.indexOf(keys.get(i)) == i) {
                plot.add(keys.get(i).replace('_', ' '), Plot.Style.LINE, column(1), column(i));
            }
        }
        return plot;
    }

    private double[] column(int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    /** Starts the files again, with the rows that an earlier run wrote up to this frame. */
    private void restart(long frame) {
        String header = Csv.row(keys.toArray());
        StringBuilder kept = new StringBuilder(header);
        try {
            String old = frame > 0 && Files.exists(files.get(0)) ? Files.readString(files.get(0)) : "";
            String whole = old.startsWith(header) ? old.substring(header.length(), old.lastIndexOf('\n') + 1) : "";
            for (String line : whole.lines().toList()) {
                double[] row = Arrays.stream(line.split(",", -1))
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray();
                if (row[0] <= frame && row.length == keys.size()) {
                    rows.add(row);
                    kept.append(text(row));
                }
            }
        } catch (IOException | NumberFormatException e) {
            throw new Failure("cannot go on with " + files.get(0) + ": " + e.getMessage(), e);
        }
        write(kept.toString(), StandardOpenOption.TRUNCATE_EXISTING);
    }

    private static String text(double[] row) {
        Object[] cells = Arrays.stream(row).boxed().toArray();
        cells[0] = (long) row[0];
        cells[2] = (long) row[2];
        return Csv.row(cells);
    }

    private void write(String text, StandardOpenOption how) {
        for (Path file : files) {
            try {
                Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.WRITE, how);
            } catch (IOException e) {
                throw new Failure("cannot write " + file + ": " + e.getMessage(), e);
            }
        }
    }
}
