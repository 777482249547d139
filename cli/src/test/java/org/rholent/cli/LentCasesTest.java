package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.flow.Checkpoint;
import org.rholent.solver.flow.ResultWriter;

/** The case folders that LENT's authors published, as they stand. */
@Tag("reference")
class LentCasesTest {
    @TempDir
    Path temp;

    private static Path published(String relative) {
        return Outside.shared().resolve("lent-cases").resolve(relative);
    }

    private TestCase copy(String relative) throws IOException {
        return TestCase.copyOf(published(relative), temp);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "advection/2Ddeformation/lent-hex-deformation2D",
                "advection/2Drotation/lent-hex-rotation2D",
                "advection/2Dshear/lent-hex-shear2D",
                "advection/2Dsuperman/lent-hex-superman2D",
                "advection/2Dtranslation/lent-hex-translation2D",
                "advection/3Ddeformation/lent-hex-deformation",
                "advection/3Drotation/lent-hex-rotation",
                "advection/3Dshear/lent-hex-shear",
                "advection/3Dtranslation/translation/lent-hex-translation",
                "flow-solution/stationary-droplet/two-dimensional/francois/francois-stationary-circle"
            })
    void aReadyCaseTakesTenSteps(String folder) throws IOException {
        TestCase run = copy(folder);
        assertThat(run.run("-steps", 10).err().contains("lentReconstruct moves nothing"))
                .isEqualTo(folder.startsWith("advection/3D"));
        assertSensible(run);
    }

    /** Its cylinder lies across the plane of the mesh, with open ends. */
    @Test
    void theBrackbillRodRunsWithAWarningAndRestsOnceItIsTurned() throws IOException {
        String folder = "flow-solution/stationary-droplet/two-dimensional/brackbill/brackbill-stationary-droplet";
        assertThat(copy(folder).run("-steps", 10).err()).contains("front/front.stl: the surface is open");
        TestCase turned = copy(folder)
                .write("front/front.stl", "")
                .add(
                        "system/lentSolution",
                        "frontSurface { type circle; radius 0.02; centre (0.03 0.03 0); emptyDirection (0 0 1); }");
        assertThat(turned.run("-steps", 10).err()).isEmpty();
        assertSensible(turned);
        assertThat(TestCase.radialError(turned.front(10), 0.02, 0.03, 0.03)).isLessThan(1e-3);
    }

    /** On a twentieth of its cells, as all of them would take minutes. */
    @Test
    void theOldRisingBubbleRises() throws IOException {
        TestCase run = copy("flow-solution/rising-bubble/lent-rising-bubble-hex-M1e-03-E10")
                .replace("constant/polyMesh/blockMeshDict", "64 64 128", "24 24 48");
        run.run("-steps", 10);
        assertSensible(run);
        assertThat(meanHeight(run.front(10))).isGreaterThan(meanHeight(run.front(0)) + 1e-4);
    }

    private static double meanHeight(double[] points) {
        return IntStream.range(0, points.length / 3)
                .mapToDouble(point -> points[3 * point + 2])
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "stationary-droplet/three-dimensional/popinet2009,         false",
        "translating-droplet/three-dimensional/popinet2009,        false",
        "oscillating-droplet/three-dimensional/shinJuric2011,      false",
        "oscillating-droplet/two-dimensional/shinJuric2002b,       false",
        "stationary-droplet/two-dimensional/popinet2009La12000,    false",
        "translating-droplet/two-dimensional/popinet2009La12000,   false",
        "pipeFlow-bubble/three-dimensional/test,                   false",
        "pipeFlow-bubble/two-dimensional/test,                     true",
        "rising-bubble/two-dimensional/working,                    true"
    })
    void theFirstVariantOfAStudyTakesTenSteps(String study, boolean needsGmsh) throws IOException {
        if (needsGmsh) {
            Outside.require(Files.isExecutable(Path.of("/usr/bin/gmsh")), "gmsh");
        }
        Path file = published("flow-solution/" + study + ".parameter");
        Cli.succeed("study", file, "-variants", 0, "-steps", 10, "-threads", 1, "-o", temp);
        try (Stream<Path> folders = Files.list(temp)) {
            assertSensible(new TestCase(folders.filter(folder -> Files.isDirectory(folder.resolve("system")))
                    .findFirst()
                    .orElseThrow()));
        }
    }

    /** Ten steps were taken, all fields are finite, alpha is bounded, and the droplet has kept its volume. */
    private static void assertSensible(TestCase run) {
        FoamCase foamCase = FoamCase.open(run.folder());
        TimeFolder last = foamCase.latest();
        assertThat(Checkpoint.read(last).index()).isEqualTo(10);
        for (String name : last.fieldNames()) {
            assertThat(Arrays.stream(last.field(name).values()).allMatch(Double::isFinite))
                    .as(name)
                    .isTrue();
        }
        assertThat(Arrays.stream(run.latest("alpha.water")).allMatch(alpha -> alpha >= 0 && alpha <= 1))
                .isTrue();
        assertThat(dropletVolume(foamCase, last))
                .isCloseTo(dropletVolume(foamCase, foamCase.times().get(0)), withinPercentage(5));
    }

    private static double dropletVolume(FoamCase foamCase, TimeFolder time) {
        double[] volumes = MeshGeometry.of(foamCase.mesh()).cellVolumes();
        double[] alpha = time.field("alpha.water").values();
        return IntStream.range(0, alpha.length)
                .mapToDouble(cell -> volumes[cell] * (1 - alpha[cell]))
                .sum();
    }

    @Test
    void theShearedCircleReturns() throws IOException {
        TestCase run = copy("advection/2Dshear/lent-hex-shear2D")
                .add("system/controlDict", "deltaT 0.0078125; writeInterval 2;");
        run.run();
        assertThat(TestCase.radialError(run.front(256), 0.15, 0.5, 0.75)).isGreaterThan(0.4);
        assertThat(TestCase.radialError(run.front(512), 0.15, 0.5, 0.75)).isLessThan(2.5e-4);
    }

    @Test
    void theDeformedSphereStretchesAndReturnsClosed() throws IOException {
        TestCase run = copy("advection/3Ddeformation/lent-hex-deformation")
                .add("system/controlDict", "writeControl adjustableRunTime; writeInterval 1.5;");
        run.run("-application", "lentAdvect");
        assertThat(run.times()).containsExactly("0", "1.5", "3");
        List<TriSurface> fronts = FoamCase.open(run.folder()).times().stream()
                .map(time -> ResultWriter.frontFile(
                        run.folder(), Checkpoint.read(time).index()))
                .map(SurfaceFiles::read)
                .toList();
        assertThat(fronts).allMatch(LentCasesTest::isClosed);
        assertThat(TestCase.radialError(fronts.get(1).points(), 0.15, 0.35, 0.35, 0.35))
                .isGreaterThan(0.4);
        // Most of the sphere is filled again, which it is not at all halfway.
        double[] start =
                FoamCase.open(run.folder()).time("0").field("alpha.water").values();
        double[] end = run.latest("alpha.water");
        double both = IntStream.range(0, end.length)
                .mapToDouble(cell -> 1 - Math.max(start[cell], end[cell]))
                .sum();
        assertThat(both / Arrays.stream(start).map(alpha -> 1 - alpha).sum()).isGreaterThan(0.5);
    }

    /** Whether each edge is also there the other way round. */
    private static boolean isClosed(TriSurface surface) {
        int[] corners = surface.triangles();
        Set<List<Integer>> edges = new HashSet<>();
        for (int corner = 0; corner < corners.length; corner++) {
            edges.add(List.of(corners[corner], corners[corner % 3 == 2 ? corner - 2 : corner + 1]));
        }
        return edges.stream().allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
    }
}
