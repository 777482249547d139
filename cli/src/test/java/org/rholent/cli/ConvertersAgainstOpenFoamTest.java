package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.convert.Disk;
import org.rholent.convert.results.Domain;
import org.rholent.convert.results.PatchValues;
import org.rholent.io.cases.FoamCase;

@Tag("reference")
class ConvertersAgainstOpenFoamTest {
    private static final String PERIODIC_BOX = """
            vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));
            blocks (hex (0 1 2 3 4 5 6 7) (6 4 4) simpleGrading (3 1 1));
            boundary (
                left { type cyclic; neighbourPatch right; faces ((0 4 7 3)); }
                right { type cyclic; neighbourPatch left; faces ((1 2 6 5)); }
                floor { type symmetryPlane; faces ((0 3 2 1)); });
            defaultPatch { name walls; type wall; }
            """;
    private static final String WEDGE = """
            vertices ((0 0 0) (1 0 0) (1 1 -0.04) (0 1 -0.04) (0 1 0.04) (1 1 0.04));
            blocks (hex (0 1 2 3 0 1 5 4) (3 3 1) simpleGrading (1 1 1));
            boundary (
                front { type wedge; faces ((0 1 5 4)); }
                back { type wedge; faces ((0 3 2 1)); });
            defaultPatch { name walls; type wall; }
            """;

    @TempDir
    Path temp;

    private SampleCase meshed(String blockMeshDict) throws Exception {
        SampleCase blocks = new SampleCase(temp.resolve("blocks"), SampleMeshes.hexahedra(1));
        blocks.text("system/blockMeshDict", "dictionary", blockMeshDict);
        Outside.openFoam(blocks.folder, "blockMesh");
        SampleCase sample = new SampleCase(
                        temp.resolve("whole"), FoamCase.open(blocks.folder).mesh())
                .withSchemes()
                .time("0", 0);
        sample.text(
                "system/controlDict", "dictionary", "writeFormat ascii; writePrecision 17; deltaT 1; writeInterval 1;");
        return sample;
    }

    /** The cyclic patches are cut too. Without cellProcAddressing the mesh is as one that was made in parallel. */
    @ParameterizedTest
    @ValueSource(strings = {"uncollated", "collated", "no addressing"})
    void aDecomposedCaseEqualsTheWholeOne(String variant) throws Exception {
        SampleCase whole = meshed(PERIODIC_BOX);
        whole.text(
                "system/decomposeParDict", "dictionary", "numberOfSubdomains 8; method simple; coeffs { n (2 2 2); }");
        Path parts = Outside.copy(whole.folder, temp.resolve("parts"));
        Outside.openFoam(parts, "decomposePar", "-fileHandler", variant.equals("collated") ? variant : "uncollated");
        Files.move(parts.resolve("0"), temp.resolve("unused-0"));
        Files.move(parts.resolve("constant/polyMesh"), temp.resolve("unused-mesh"));
        for (int part = 0; variant.equals("no addressing") && part < 8; part++) {
            Files.delete(parts.resolve("processor" + part + "/constant/polyMesh/cellProcAddressing"));
        }
        DiffRun run = DiffRun.of(temp, parts, whole.folder, "-rtol", "1e-13");
        assertThat(run.outcome()).isEqualTo("0: ");
        assertThat(run.findings()).hasSize(10);
        Cli.succeed("foamToVTK", "-case", parts, "-ascii");
        Path file = parts.resolve("VTK/parts_0/internal.vtu");
        assertThat(FoamToVtkTest.select(file, "//@NumberOfPoints")).containsExactly("175");
        double[] p = numbers(file, "p");
        assertThat(Arrays.equals(p, whole.read("0", "p").values())).isEqualTo(!variant.equals("no addressing"));
    }

    private static double[] numbers(Path file, String name) throws Exception {
        String text = FoamToVtkTest.select(file, "//CellData/DataArray[@Name='" + name + "']")
                .get(0);
        return Arrays.stream(text.strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {PERIODIC_BOX, WEDGE})
    void impliedPatchValuesAreThoseThatOpenFoamExports(String blockMeshDict) throws Exception {
        SampleCase sample = meshed(blockMeshDict);
        Outside.openFoam(sample.folder, "foamToVTK", "-ascii", "-no-point-data");
        for (int patch = 0; patch < sample.mesh.patches().size(); patch++) {
            Path theirs = sample.folder.resolve(
                    "VTK/whole_0/boundary/" + sample.mesh.patches().get(patch).name() + ".vtp");
            for (String name : List.of("p", "U", "gradU")) {
                assertThat(PatchValues.of(new Domain(sample.mesh), sample.read("0", name), patch))
                        .as("%s in %s", name, Disk.name(theirs))
                        .containsExactly(numbers(theirs, name), within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-ascii", "-binary"})
    void openFoamReadsAndRenumbersAConvertedCase(String format) throws Exception {
        SampleCase original = meshed(PERIODIC_BOX);
        Path copy = Outside.copy(original.folder, temp.resolve("copy"));
        Cli.succeed("foamFormatConvert", "-case", copy, format, "-gzip");
        Outside.openFoam(copy, "renumberMesh", "-overwrite");
        DiffRun run = DiffRun.of(temp, copy, original.folder, "-rtol", "1e-13");
        assertThat(run.outcome()).isEqualTo("0: ");
        assertThat(run.cli().out()).contains("matched by geometry");
    }

    @Test
    void frontsOfCppLentConvertDespiteTheirWrongCount() {
        Path fronts = Outside.shared().resolve("reference/falling-droplet/cpp/front");
        assertThat(Cli.succeed("surfaceConvert", fronts, temp.resolve("stl")).out())
                .contains("front-00000008.stl: 624 triangles, 314 points");
        assertThat(DiffRun.of(temp, temp.resolve("stl"), fronts, "-rtol", "1e-13")
                        .outcome())
                .isEqualTo("0: ");
    }
}
