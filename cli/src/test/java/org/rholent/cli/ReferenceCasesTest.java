package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.cases.FoamCase;

/** The cases that C++ LENT has run, as they stand, against what it wrote. */
@Tag("reference")
class ReferenceCasesTest {
    private static final String TABLE = "stationaryDropletResults.csv";
    private static final String ERROR = "Linf velocity error";

    @TempDir
    Path temp;

    private static Path reference(String name, String part) {
        return Outside.shared().resolve("reference").resolve(name).resolve(part);
    }

    private TestCase copy(String name) throws IOException {
        return TestCase.copyOf(reference(name, "case"), temp);
    }

    @Test
    void theFallingDropletMatchesFieldByField() throws IOException {
        Path cpp = reference("falling-droplet", "cpp");
        TestCase run = copy("falling-droplet");
        Outside.copy(cpp.resolve("0"), run.file("0"));
        run.run("-compat", "-front", cpp.resolve("front/front-00000000.vtk"));
        for (String time : new String[] {"0.001", "0.008"}) {
            for (String field : "U p p_rgh phi alpha.water signedDistance pointSignedDistance".split(" ", -1)) {
                double[] theirs = stored(run, cpp.resolve(time), field);
                double largest = Arrays.stream(theirs)
                        .map(Math::abs)
                        .filter(x -> x < 1e15)
                        .max()
                        .orElseThrow();
                assertThat(TestCase.difference(stored(run, run.file(time), field), theirs))
                        .as("%s at %s", field, time)
                        .isLessThan(1e-6 * largest);
            }
        }
        String table = "risingBubbleResults.csv";
        for (String column : Files.readAllLines(cpp.resolve(table)).get(0).split(",", 0)) {
            assertThat(run.column(table, column))
                    .containsExactly(new TestCase(cpp).column(table, column), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mesh-tet", "mesh-poly", "mesh-refined"})
    void initialFieldsMatchOnUnstructuredMeshes(String name) throws IOException {
        TestCase run = copy(name);
        Outside.copy(run.file("0.org"), run.file("0"));
        Files.copy(reference(name, "cpp/constant/front.stl"), run.file("constant/front.stl"));
        Cli.succeed("lentSetFields", "-compat", "-case", run.folder());
        for (String field : new String[] {"alpha.water", "signedDistance", "pointSignedDistance"}) {
            double[] ours = stored(run, run.file("0"), field);
            double[] theirs = stored(run, reference(name, "cpp/0"), field);
            if (field.startsWith("point")) {
                // The C++ gives points on walls no distance.
                Arrays.setAll(ours, i -> Math.abs(theirs[i]) == 1e15 ? Math.copySign(1e15, ours[i]) : ours[i]);
            }
            assertThat(TestCase.difference(ours, theirs)).as(field).isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"translating-advection", "mesh-tet", "mesh-poly", "stationary-exact"})
    void exactSolutionsAreKept(String name) throws IOException {
        TestCase run = copy(name);
        assertThat(run.run().err()).isEmpty();
        assertThat(run.column(TABLE, ERROR))
                .hasSameSizeAs(new TestCase(reference(name, "cpp")).column(TABLE, ERROR))
                .containsOnly(new double[] {0}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"translating-capillary", "stationary-droplet", "mesh-refined"})
    void spuriousCurrentsAreNoLargerThanTheCpps(String name) throws IOException {
        TestCase run = copy(name);
        assertThat(run.run().err()).isEmpty();
        TestCase cpp = new TestCase(reference(name, "cpp"));
        assertThat(run.last(TABLE, ERROR)).isLessThan(cpp.last(TABLE, ERROR));
        assertThat(run.last(TABLE, "total pressure error")).isLessThan(cpp.last(TABLE, "total pressure error"));
        // The default fractions hold the droplet's whole volume, so only the C++'s own give its pressure error.
        TestCase compat = copy(name);
        compat.run("-compat");
        for (String column : new String[] {"time", "h", "density ratio", "total pressure error"}) {
            assertThat(compat.last(TABLE, column)).as(column).isCloseTo(cpp.last(TABLE, column), withinPercentage(3));
        }
    }

    @Test
    void theMercuryDropletOscillatesAtLambsFrequency() throws IOException {
        TestCase run = copy("oscillating-mercury");
        run.run("-threads", 2);
        assertThat(new TestCase(reference("oscillating-mercury", "cpp")).frequency())
                .isCloseTo(16.348, within(1e-3));
        assertThat(run.frequency()).isCloseTo(16.9403, withinPercentage(4));
    }

    @Test
    void withoutTheDensityEquationTheTranslationDiverges() throws IOException {
        Cli result = Cli.run("run", copy("translating-advection").folder(), "-no-density-equation");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("diverged", "density equation");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "binary"})
    void openFoamReadsTheResults(String format) throws IOException, InterruptedException {
        TestCase run =
                TestCase.tutorial("rising-bubble", temp).add("system/controlDict", "writeFormat " + format + ";");
        run.run("-steps", 1);
        assertThat(Outside.openFoam(run.folder(), "checkMesh")).contains("Mesh OK");
        assertThat(Outside.openFoam(run.folder(), "foamToVTK", "-surfaceFields"))
                .contains("Time: 0.002", "alpha.liquid", "cell_curvature", "phi")
                .doesNotContain("Warning");
        Path converted = run.file("VTK/" + run.folder().getFileName() + "_1/internal.vtu");
        assertThat(Files.readString(converted, StandardCharsets.ISO_8859_1).contains("Name='pointSignedDistance'"))
                .as("the point field is converted")
                .isTrue();
    }

    private static double[] stored(TestCase run, Path timeFolder, String field) {
        FoamCase foamCase = FoamCase.open(run.folder());
        return foamCase.readField(timeFolder.resolve(field), foamCase.mesh()).values();
    }
}
