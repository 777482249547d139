package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** Compares blockMesh and checkMesh with OpenFOAM's. */
@Tag("reference")
class BlockMeshReferenceTest {
    private static final Path TUTORIALS = Path.of("/usr/share/doc/openfoam-examples/examples");

    private static final List<String> FIGURES = List.of(
            "  points:",
            "  faces:",
            "internal faces:",
            "  cells:",
            "hexahedra:",
            "prisms:",
            "  wedges:",
            "pyramids:",
            "tet wedges:",
            "tetrahedra:",
            "polyhedra:",
            "Number of regions:",
            "Mesh has",
            "Max aspect ratio",
            "Minimum face area",
            "Maximum face area",
            "Min volume",
            "Max volume",
            "Total volume",
            "non-orthogonality Max:",
            " average:",
            "Max skewness",
            "Failed");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "incompressible/icoFoam/cavity/cavity",
                "incompressible/icoFoam/cavity/cavityGrade",
                "incompressible/icoFoam/cavity/cavityClipped",
                "multiphase/interFoam/laminar/damBreak/damBreak",
                "multiphase/interFoam/laminar/capillaryRise",
                "multiphase/interIsoFoam/discInConstantFlowCyclicBCs",
                "incompressible/simpleFoam/pitzDaily",
                "incompressible/simpleFoam/pipeCyclic",
                "incompressible/pimpleFoam/laminar/movingCone",
                "incompressible/pimpleFoam/RAS/oscillatingInletPeriodicAMI2D",
                "incompressible/nonNewtonianIcoFoam/offsetCylinder",
                "combustion/XiDyMFoam/oscillatingCylinder",
                "discreteMethods/dsmcFoam/supersonicCorner",
                "stressAnalysis/solidDisplacementFoam/plateHole",
                "DNS/dnsFoam/boxTurb16"
            })
    void tutorialsGetTheSameMeshAndFigures(String tutorial) throws Exception {
        Outside.require(Files.isDirectory(TUTORIALS), "openfoam-examples");
        Path theirs = withSystemOf(TUTORIALS.resolve(tutorial).resolve("system"), folder.resolve("theirs"));
        compareWithOpenFoam(theirs, folder.resolve("ours"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blocks (hex (0 1 2 3 0 1 6 7) (3 4 5) simpleGrading (1 2 1));",
                "blocks (hex (0 1 2 3 0 5 6 7) (3 4 5) simpleGrading (1 2 1));",
                "blocks (hex (0 1 2 3 4 4 4 4) (3 4 5) simpleGrading (1 1 3));",
                "blocks (hex (0 1 2 2 4 4 4 4) (3 4 5) simpleGrading (1 1 1));",
                """
                blocks (hex (0 1 2 3 4 5 6 7) core (9 4 5)
                    edgeGrading (1 2 3 ((0.2 3 4) (0.6 4 1) (0.2 3 0.25)) 1 1 2 2 1 -2 0.5 1));
                edges (
                    arc 1 0 (0.4 -0.2 0)
                    spline 3 2 ((0.3 1.1 0) (0.6 0.95 0))
                    BSpline 5 4 ((0.7 0 1.2) (0.4 0 0.9) (0.2 0 1.1))
                    polyLine 6 7 ((0.5 1.1 1.1))
                    bezier 0 4 ((-0.2 0 0.3) (0.1 0 0.7))
                );
                """
            })
    void collapsedAndCurvedBlocksGetTheSameMeshAndFigures(String blocks) throws Exception {
        Path theirs = MeshCases.create(folder.resolve("theirs"));
        MeshCases.system(theirs, "blockMeshDict", MeshCases.cube(1) + "boundary ();" + blocks);
        compareWithOpenFoam(theirs, folder.resolve("ours"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"falling-droplet", "stationary-droplet", "translating-advection", "translating-capillary"})
    void referenceCasesGetTheirStoredMeshBitForBit(String name) {
        Path reference = Outside.shared().resolve("reference").resolve(name);
        PolyMesh mesh = BlockMeshCommand.build(FoamCase.open(reference.resolve("case")));
        assertSameMesh(mesh, FoamCase.open(reference.resolve("cpp")).mesh(), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mesh-tet", "mesh-poly", "mesh-refined"})
    void polyhedralMeshesGetTheSameFigures(String name) throws Exception {
        assertSameFigures(Outside.copy(Outside.shared().resolve("reference/" + name + "/case"), folder));
    }

    /** The count in docs/meshing.md. */
    @Test
    @EnabledIfSystemProperty(named = "rholent.allTutorials", matches = "true")
    void everyTutorialGetsTheSameMeshOrANamedRefusal() throws Exception {
        Outside.require(Files.isDirectory(TUTORIALS), "openfoam-examples");
        List<Path> dictionaries;
        try (Stream<Path> files = Files.walk(TUTORIALS)) {
            dictionaries = files.filter(file -> file.getFileName().toString().matches("blockMeshDict(\\.gz)?"))
                    .sorted()
                    .toList();
        }
        int same = 0;
        List<String> refusals = new ArrayList<>();
        for (int i = 0; i < dictionaries.size(); i++) {
            Path theirs = withSystemOf(dictionaries.get(i).getParent(), folder.resolve("theirs" + i));
            Path ours = Outside.copy(theirs, folder.resolve("ours" + i));
            if (openFoamBuilds(theirs)) {
                Cli result = Cli.run("blockMesh", "-case", ours);
                if (result.status() == 0) {
                    assertSameMeshAndZones(ours, theirs);
                    same++;
                } else {
                    assertThat(result.err()).containsAnyOf("projection", "mergePatchPairs", "#codeStream");
                    refusals.add(dictionaries.get(i) + ": " + result.err().strip());
                }
            }
            PathUtils.cleanDirectory(folder);
        }
        refusals.forEach(System.out::println);
        System.out.printf("%d dictionaries: %d the same, %d refused%n", dictionaries.size(), same, refusals.size());
        assertThat(same).isPositive();
    }

    private static boolean openFoamBuilds(Path folder) throws Exception {
        Outside.openFoam(folder, "sh", "-c", "blockMesh || true");
        return Files.exists(folder.resolve("constant/polyMesh/owner"));
    }

    private static Path withSystemOf(Path system, Path folder) throws IOException {
        Outside.copy(system, folder.resolve("system"));
        try (Stream<Path> files = Files.list(folder.resolve("system"))) {
            for (Path packed :
                    files.filter(file -> file.toString().endsWith(".gz")).toList()) {
                try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
                    Files.write(Path.of(packed.toString().replaceFirst("\\.gz$", "")), in.readAllBytes());
                }
                Files.delete(packed);
            }
        }
        return MeshCases.create(folder);
    }

    private static void compareWithOpenFoam(Path theirs, Path ours) throws Exception {
        Cli.succeed("blockMesh", "-case", Outside.copy(theirs, ours));
        Outside.openFoam(theirs, "blockMesh");
        assertSameMeshAndZones(ours, theirs);
        assertSameFigures(ours);
    }

    private static void assertSameMeshAndZones(Path ours, Path theirs) {
        assertSameMesh(FoamCase.open(ours).mesh(), FoamCase.open(theirs).mesh(), 1e-9);
        assertThat(FoamCase.open(ours).zones(Zone.Kind.CELL))
                .usingRecursiveFieldByFieldElementComparator()
                .isEqualTo(FoamCase.open(theirs).zones(Zone.Kind.CELL));
    }

    static void assertSameMesh(PolyMesh ours, PolyMesh theirs, double shareOfSize) {
        assertSameCells(ours, theirs, shareOfSize);
        assertThat(Arrays.mismatch(ours.facePoints(), theirs.facePoints())).isNegative();
    }

    /** All but the points of faces. */
    static void assertSameCells(PolyMesh ours, PolyMesh theirs, double shareOfSize) {
        assertThat(Arrays.mismatch(ours.owner(), theirs.owner())).isNegative();
        assertThat(Arrays.mismatch(ours.neighbour(), theirs.neighbour())).isNegative();
        assertThat(Arrays.mismatch(ours.faceStart(), theirs.faceStart())).isNegative();
        assertThat(ours.patches().stream().map(BlockMeshReferenceTest::summary))
                .containsExactlyElementsOf(theirs.patches().stream()
                        .map(BlockMeshReferenceTest::summary)
                        .toList());
        assertThat(ours.pointCount()).isEqualTo(theirs.pointCount());
        double size = 0;
        double miss = 0;
        for (int i = 0; i < theirs.points().length; i++) {
            size = Math.max(size, Math.abs(theirs.points()[i] - theirs.points()[i % 3]));
            miss = Math.max(miss, Math.abs(ours.points()[i] - theirs.points()[i]));
        }
        assertThat(miss).isLessThanOrEqualTo(shareOfSize * size);
    }

    private static String summary(Patch patch) {
        return patch.name() + " " + patch.type() + " " + patch.size() + " " + patch.groups();
    }

    /** An angle near zero comes from a cosine near one, and so has only half the digits. */
    static void assertSameFigures(Path folder) throws Exception {
        String ours = Cli.succeed("checkMesh", "-case", folder).out();
        String theirs = Outside.openFoam(folder, "checkMesh");
        for (String label : FIGURES) {
            double[] expected = figures(theirs, label);
            double[] found = figures(ours, label);
            assertThat(found).as(label).hasSameSizeAs(expected);
            double floor = label.matches(".*(Max|average):") ? 1e-4 : label.equals("Max skewness") ? 1e-9 : 0;
            for (int i = 0; i < found.length; i++) {
                assertThat(found[i]).as(label).isCloseTo(expected[i], within(floor + 1e-9 * Math.abs(expected[i])));
            }
        }
    }

    private static double[] figures(String report, String label) {
        return Pattern.compile(label + "[ =:]+([\\d.]*\\d(e[-+]\\d+)?)")
                .matcher(report)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }
}
