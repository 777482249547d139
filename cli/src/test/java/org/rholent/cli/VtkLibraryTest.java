package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rholent.cli.VtkLibrary.values;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.cli.SampleMeshes.Kind;
import org.rholent.convert.Tuples;
import org.rholent.convert.geometry.SurfaceMeasures;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.surface.Surfaces;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.Field.Rank;
import org.rholent.io.field.Field.Support;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import vtk.vtkCubeSource;
import vtk.vtkDataSet;
import vtk.vtkMultiBlockDataSet;
import vtk.vtkStripper;
import vtk.vtkTriangleFilter;
import vtk.vtkXMLPolyDataWriter;

/** The real VTK library reads back what the converters write. */
@Tag("reference")
class VtkLibraryTest {
    private static final List<String> FORMATS =
            List.of("", "-ascii", "-compress", "-single", "-legacy", "-legacy -ascii", "-legacy -single");

    @TempDir
    Path temp;

    @BeforeAll
    static void load() {
        VtkLibrary.load();
    }

    @ParameterizedTest
    @CsvSource({
        "HEXAHEDRA, 3, [12]",
        "PRISMS, 2, [13]",
        "TETRAHEDRA, 2, [10]",
        "PYRAMIDS, 2, [14]",
        "CLIPPED, 1, '[10, 42]'"
    })
    void everyShapeInEveryFormat(Kind kind, int cubes, String types) {
        assertThat(readBack(SampleMeshes.cube(kind, cubes).shuffled().build(), FORMATS, true))
                .hasToString(types);
    }

    /** A block collapsed onto an axis, which has prisms there, and one collapsed at a single edge. */
    @ParameterizedTest
    @CsvSource({"0 1 2 3 0 1 5 4, '[12, 13]'", "0 6 7 8 0 9 10 4, '[12, 42]'"})
    void wedges(String block, String types) throws Exception {
        SampleCase sample = new SampleCase(temp.resolve("blocks"), SampleMeshes.hexahedra(1));
        sample.text("system/blockMeshDict", "dictionary", """
                vertices ((0 0 0) (1 0 0) (1 1 -0.04) (0 1 -0.04) (0 1 0.04) (1 1 0.04)
                    (2 0 0) (2 1 0) (0 1 0) (2 0 0.04) (2 1 0.08));
                blocks (hex (%s) (3 3 1) simpleGrading (1 1 1));
                boundary ();
                defaultPatch { name walls; type wall; }
                """.formatted(block));
        Outside.openFoam(sample.folder, "blockMesh");
        assertThat(readBack(FoamCase.open(sample.folder).mesh(), FORMATS, true)).hasToString(types);
    }

    @Test
    void hangingNodes() throws Exception {
        SampleCase sample = forOpenFoam(SampleMeshes.hexahedra(3));
        sample.text("constant/polyMesh/sets/middle", "cellSet", "2(13 0)");
        Outside.openFoam(sample.folder, "refineHexMesh", "middle", "-overwrite");
        assertThat(readBack(FoamCase.open(sample.folder).mesh(), FORMATS, true)).containsExactly(12, 42);
    }

    @Test
    void polyhedralDual() throws Exception {
        SampleCase sample = forOpenFoam(SampleMeshes.cube(Kind.TETRAHEDRA, 3).build());
        Outside.openFoam(sample.folder, "polyDualMesh", "60", "-overwrite");
        assertThat(readBack(FoamCase.open(sample.folder).mesh(), FORMATS, false))
                .contains(42);
    }

    /** Their arrays span several compressed blocks. */
    @ParameterizedTest
    @ValueSource(strings = {"mesh-tet", "mesh-poly", "mesh-refined"})
    void referenceMeshes(String name) {
        PolyMesh mesh = MeshFiles.read(Outside.shared().resolve("reference/" + name + "/case/constant/polyMesh"));
        assertThat(readBack(mesh, List.of("-compress"), false)).contains(name.equals("mesh-tet") ? 10 : 42);
    }

    private SampleCase forOpenFoam(PolyMesh mesh) {
        return new SampleCase(temp.resolve("source"), mesh).withSchemes();
    }

    /** Returns the cell types. VTK's own volumes are exact only for convex cells with flat faces. */
    private Set<Integer> readBack(PolyMesh mesh, List<String> formats, boolean convex) {
        SampleCase sample = new SampleCase(temp.resolve("case"), mesh).time("0.5", 7);
        Set<Integer> types = new TreeSet<>();
        for (String format : formats) {
            Path out = temp.resolve("out" + formats.indexOf(format));
            Stream<Object> flags = Stream.of("foamToVTK", "-case", sample.folder, "-name", out, "-surfaceFields");
            Cli.succeed(
                    Stream.concat(flags, Arrays.stream(format.split(" ", -1)).filter(flag -> !flag.isEmpty()))
                            .toArray());
            double tolerance = format.contains("single") ? 2e-6 : 0;
            boolean legacy = format.contains("legacy");
            vtkDataSet volume = part(out, legacy, "", 0);
            checkVolumes(sample, volume, Math.max(10 * tolerance, 1e-9), convex);
            checkInterior(sample, volume, tolerance);
            IntStream.range(0, mesh.cellCount()).forEach(cell -> types.add(volume.GetCellType(cell)));
            for (int number = 0; number < mesh.patches().size(); number++) {
                checkPatch(
                        sample,
                        number,
                        part(out, legacy, mesh.patches().get(number).name(), 1, number),
                        tolerance);
            }
            assertThat(Arrays.stream(VtkLibrary.sizes(part(out, legacy, "front", 2), "Area"))
                            .sum())
                    .isCloseTo(4 * Math.sqrt(3) * 0.27 * 0.27, within(tolerance + 1e-14));
            double[] flux = values(part(out, legacy, "surface-fields", 3).GetCellData(), "phi");
            assertThat(flux).hasSize(mesh.faceCount());
            assertClose(
                    Arrays.copyOf(flux, mesh.internalFaceCount()),
                    sample.read("0.5", "phi").values(),
                    tolerance);
        }
        return types;
    }

    private static vtkDataSet part(Path out, boolean legacy, String name, int... blocks) {
        if (legacy) {
            return (vtkDataSet) VtkLibrary.read(out.resolve((name.isEmpty() ? "case" : name + "/" + name) + "_7.vtk"));
        }
        vtkMultiBlockDataSet all = (vtkMultiBlockDataSet) VtkLibrary.read(out.resolve("case_7.vtm"));
        return (vtkDataSet)
                (blocks.length == 1
                        ? all.GetBlock(blocks[0])
                        : ((vtkMultiBlockDataSet) all.GetBlock(blocks[0])).GetBlock(blocks[1]));
    }

    private static void checkVolumes(SampleCase sample, vtkDataSet data, double relative, boolean convex) {
        double[] expected = sample.geometry.cellVolumes();
        double[] measured = VtkLibrary.sizes(data, "Volume");
        assertThat(Arrays.stream(measured).min().orElseThrow()).isPositive();
        double total = Arrays.stream(expected).sum();
        double[] enclosed = IntStream.range(0, expected.length)
                .mapToDouble(cell -> VtkLibrary.enclosedVolume(data, cell))
                .toArray();
        assertThat(Arrays.stream(enclosed).min().orElseThrow()).isPositive();
        assertThat(Arrays.stream(enclosed).sum()).isCloseTo(total, within(relative * total));
        if (convex) {
            assertClose(enclosed, expected, relative * total / expected.length);
            assertClose(measured, expected, Math.max(relative, 1e-6) * total / expected.length);
        }
    }

    private static void checkInterior(SampleCase sample, vtkDataSet data, double tolerance) {
        assertThat(values(data.GetFieldData(), "TimeValue")).containsExactly(0.5);
        for (String name : List.of("p", "U", "gradU")) {
            assertClose(
                    values(data.GetCellData(), name), sample.read("0.5", name).values(), tolerance);
            assertThat(data.GetPointData().GetArray(name).GetNumberOfTuples()).isEqualTo(sample.mesh.pointCount());
        }
        double[] sigma = sample.read("0.5", "sigma").values();
        int[] xxYyZzXyYzXz = IntStream.range(0, sigma.length)
                .map(i -> i - i % 6 + new int[] {0, 3, 5, 1, 4, 2}[i % 6])
                .toArray();
        assertClose(values(data.GetCellData(), "sigma"), Tuples.pick(sigma, 1, xxYyZzXyYzXz), tolerance);
        assertClose(
                values(data.GetPointData(), "psi"), sample.read("0.5", "psi").values(), tolerance);
    }

    private static void checkPatch(SampleCase sample, int number, vtkDataSet data, double tolerance) {
        Patch patch = sample.mesh.patches().get(number);
        assertThat(data.GetNumberOfCells()).isEqualTo(patch.size());
        assertClose(
                values(data.GetCellData(), "U"),
                sample.read("0.5", "U").patches().get(number).value(),
                tolerance);
        double[] expected = IntStream.range(0, (int) data.GetNumberOfPoints())
                .mapToDouble(point -> SampleCase.linear(Vec.at(data.GetPoint(point), 0), 0))
                .toArray();
        assertClose(values(data.GetPointData(), "psi"), expected, tolerance);
    }

    private static void assertClose(double[] actual, double[] expected, double tolerance) {
        assertThat(actual).containsExactly(expected, within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-ascii", "-legacy"})
    void oddNamesAndNanSurvive(String format) {
        SampleCase sample = new SampleCase(temp.resolve("case"), SampleMeshes.hexahedra(2));
        Field field = sample.field("a<&>'b %ρ", Support.CELL, Rank.SCALAR);
        field.values()[3] = Double.NaN;
        sample.write("0", field);
        Cli.succeed("foamToVTK", "-case", sample.folder, format);
        Path file = sample.folder.resolve(format.equals("-legacy") ? "VTK/case_0.vtk" : "VTK/case_0/internal.vtu");
        assertThat(values(((vtkDataSet) VtkLibrary.read(file)).GetCellData(), field.name()))
                .containsExactly(field.values());
    }

    @Test
    void differenceOfTwoCases() {
        SampleCase a = new SampleCase(temp.resolve("a"), SampleMeshes.hexahedra(2)).time("1", 1);
        SampleCase b = new SampleCase(temp.resolve("b"), a.mesh).time("1", 1);
        a.set("1", "p", 5, b.read("1", "p").values()[5] - 0.25);
        Cli.run("diff", a.folder, b.folder, "-vtk", temp.resolve("out"));
        vtkDataSet data = (vtkDataSet) VtkLibrary.read(temp.resolve("out/difference_0.vtu"));
        assertThat(values(data.GetCellData(), "p")).containsExactly(0, 0, 0, 0, 0, -0.25, 0, 0);
        assertThat(values(data.GetPointData(), "psi")).hasSize(27).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({"s.vtp, -binary", "s.vtp, -ascii", "s.vtk, -binary", "s.vtk, -ascii"})
    void convertedSurfaces(String name, String flag) {
        SampleCase sample = new SampleCase(temp, SampleMeshes.hexahedra(1)).time("0", 0);
        Cli.succeed("surfaceConvert", sample.folder.resolve("front/front-00000000.vtk"), temp.resolve(name), flag);
        assertThat(VtkLibrary.sizes((vtkDataSet) VtkLibrary.read(temp.resolve(name)), "Area"))
                .hasSize(8)
                .containsOnly(new double[] {Math.sqrt(3) / 2 * 0.04}, within(1e-15));
    }

    @Test
    void vtpThatVtkWrote() {
        vtkCubeSource cube = new vtkCubeSource();
        vtkTriangleFilter triangles = new vtkTriangleFilter();
        triangles.SetInputConnection(cube.GetOutputPort());
        vtkStripper strips = new vtkStripper();
        strips.SetInputConnection(triangles.GetOutputPort());
        for (int variant = 0; variant < 3 * 32; variant++) {
            vtkXMLPolyDataWriter writer = new vtkXMLPolyDataWriter();
            writer.SetInputConnection((variant & 1) == 0 ? cube.GetOutputPort() : strips.GetOutputPort());
            writer.SetEncodeAppendedData((variant & 2) != 0);
            writer.SetCompressorType((variant >> 2) & 1);
            writer.SetByteOrder((variant >> 3) & 1);
            writer.SetHeaderType((variant & 16) == 0 ? 32 : 64);
            writer.SetDataMode(variant / 32);
            writer.SetFileName(temp.resolve("cube.vtp").toString());
            writer.Write();
            SurfaceMeasures measures = SurfaceMeasures.of(Surfaces.read(temp.resolve("cube.vtp")));
            assertThat(new double[] {measures.area(), measures.volume()})
                    .as("variant %d", variant)
                    .containsExactly(new double[] {6, 1}, within(1e-12));
        }
    }
}
