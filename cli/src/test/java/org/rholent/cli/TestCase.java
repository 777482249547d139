package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.solver.flow.ResultWriter;

/** A case folder that a test may change and run. */
record TestCase(Path folder) {

    /** By file: the newer models of the tutorials, each with the paper's. No change adds or removes a line. */
    private static final Map<String, Map<String, String>> PAPERS_MODELS = Map.of(
            "system/fvSchemes", Map.of("backward", "Euler"),
            "system/fvSolution",
                    Map.of(
                            "fluxInterpolation   momentumWeighted;",
                            "",
                            "fluxInterpolation   momentumExtrapolated;",
                            ""),
            "system/lentSolution",
                    Map.of(
                            "intersection", "tetFillingLevelAlternative",
                            "midpoint", "Euler",
                            "densityWeighted", "cellPoint",
                            "roots           fitted;", "",
                            "surfaceFit;", "compactDivGrad; distanceCorrection sphere;",
                            "value           20;", "value           0;"));

    private static final List<String> PAPERS_CASES =
            List.of("translating-droplet", "stationary-droplet", "oscillating-droplet", "rising-bubble");

    /** A tutorial to build a test on. The paper's cases get the paper's models, which OpenFOAM and C++ LENT share. */
    static TestCase tutorial(String name, Path parent) throws IOException {
        TestCase copy = asShipped(name, parent);
        for (String file : PAPERS_CASES.contains(name) ? PAPERS_MODELS.keySet() : Set.<String>of()) {
            String text = Files.readString(copy.file(file));
            for (Map.Entry<String, String> model : PAPERS_MODELS.get(file).entrySet()) {
                text = text.replace(model.getKey(), model.getValue());
            }
            copy.write(file, text);
        }
        return copy;
    }

    static TestCase asShipped(String name, Path parent) throws IOException {
        return copyOf(Outside.PROJECT.resolve("tutorials").resolve(name), parent);
    }

    static TestCase copyOf(Path source, Path parent) throws IOException {
        return new TestCase(Outside.copy(source, Files.createTempDirectory(parent, "case")));
    }

    /** A small droplet in a stream, with every force and frequent reconstruction. */
    static TestCase allForces(Path parent) throws IOException {
        return tutorial("translating-droplet", parent).withAllForces();
    }

    /** Turns the translating droplet into that case. */
    TestCase withAllForces() throws IOException {
        return replace("system/blockMeshDict", "16;", "14;")
                .add("constant/transportProperties", "sigma 1; droplet { rho 100; nu 0.005; } ambient { nu 0.005; }")
                .add("constant/g", "value (0.3 0 0);")
                .add("system/lentSolution", "frontReconstructionModel { value 3; }")
                .add("system/controlDict", "deltaT 0.01; endTime 0.06; writeInterval 2;");
    }

    Path file(String relative) {
        return folder.resolve(relative);
    }

    /** Appends entries, which override or merge with those before them. */
    TestCase add(String relative, String entries) throws IOException {
        Files.writeString(file(relative), entries + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        return this;
    }

    TestCase write(String relative, String text) throws IOException {
        Files.writeString(file(relative), text);
        return this;
    }

    TestCase replace(String relative, String old, String replacement) throws IOException {
        String text = Files.readString(file(relative));
        assertThat(text).contains(old);
        return write(relative, text.replace(old, replacement));
    }

    /** Runs on one thread, unless the flags give a number. */
    Cli run(Object... flags) {
        Stream<Object> threads = List.of(flags).contains("-threads") ? Stream.of() : Stream.of("-threads", 1);
        return Cli.succeed(Stream.concat(Stream.concat(Stream.of("run", folder), threads), Stream.of(flags))
                .toArray());
    }

    List<String> times() {
        return FoamCase.open(folder).times().stream().map(TimeFolder::name).toList();
    }

    double[] latest(String field) {
        return FoamCase.open(folder).latest().field(field).values();
    }

    /** The coordinates of the front that a step wrote. */
    double[] front(int step) {
        return SurfaceFiles.read(ResultWriter.frontFile(folder, step)).points();
    }

    /** How far the points lie from a sphere at most; a centre of two coordinates stands for a circle. */
    static double radialError(double[] points, double radius, double... centre) {
        double largest = 0;
        for (int first = 0; first < points.length; first += 3) {
            double distance = 0;
            for (int axis = 0; axis < centre.length; axis++) {
                distance = Math.hypot(distance, points[first + axis] - centre[axis]);
            }
            largest = Math.max(largest, Math.abs(distance - radius));
        }
        return largest;
    }

    double[] column(String table, String name) throws IOException {
        List<String> lines = Files.readAllLines(file(table));
        int index = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }

    double last(String table, String name) throws IOException {
        double[] column = column(table, name);
        return column[column.length - 1];
    }

    /** The angular frequency of a droplet, from the times at which its stretch along x passes zero. */
    double frequency() throws IOException {
        String table = "oscillatingDropletResults.csv";
        double[] time = column(table, "time");
        double[] x = column(table, "semi-axes-x");
        double[] y = column(table, "semi-axes-y");
        double[] z = column(table, "semi-axes-z");
        double first = Double.NaN;
        double last = Double.NaN;
        int halfPeriods = -1;
        for (int i = 1; i < time.length; i++) {
            double before = 2 * x[i - 1] - y[i - 1] - z[i - 1];
            double after = 2 * x[i] - y[i] - z[i];
            if (before * after < 0) {
                last = time[i - 1] + (time[i] - time[i - 1]) * before / (before - after);
                first = ++halfPeriods == 0 ? last : first;
            }
        }
        return Math.PI * halfPeriods / (last - first);
    }

    /** The largest difference between two lists of the same length; NaN if either holds one. */
    static double difference(double[] a, double[] b) {
        assertThat(a).hasSameSizeAs(b);
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElseThrow();
    }

    /** A digest of every file, by its path in the case. */
    Map<String, Integer> contents() throws IOException {
        Map<String, Integer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.relativize(file).toString(),
                        Files.readString(file, StandardCharsets.ISO_8859_1).hashCode());
            }
        }
        return contents;
    }
}
