package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.cli.MeshCases.action;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.Zone;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

class MeshCommandsTest {
    private static final String LOWER_HALF = "box (0 0 0) (1 1 0.5);";
    private static final String FILL = " fieldValues (volScalarFieldValue alpha 1); ";

    @TempDir
    Path folder;

    @BeforeEach
    void meshACube() throws IOException {
        MeshCases.meshed(folder, MeshCases.cube(4));
        MeshCases.field(folder, "alpha", "volScalarField", "0", "calculated");
        MeshCases.field(folder, "U", "volVectorField", "(1 2 3)", "fixedValue");
    }

    private Cli run(String tool, String dictionary) throws IOException {
        MeshCases.system(folder, tool + "Dict", dictionary);
        return Cli.run(tool, "-case", folder);
    }

    private Field field(String name) {
        return FoamCase.open(folder).latest().field(name);
    }

    private double sumOfAlpha() {
        return Arrays.stream(field("alpha").values()).sum();
    }

    @Test
    void checkMeshReadsWhatBlockMeshWrote() {
        assertThat(Cli.succeed("checkMesh", "-case", folder).out())
                .containsPattern("cells: +64")
                .contains("Mesh OK.");
    }

    @Test
    void blockMeshRemovesWhatBelongedToTheOldMeshAndNothingElse() throws IOException {
        Path polyMesh = folder.resolve("constant/polyMesh");
        run("topoSet", "actions (" + action("low", "cellZoneSet", "new", "boxToCell", LOWER_HALF) + ");");
        Cli.succeed("refineHexMesh", "low", "-overwrite", "-case", folder);
        Files.move(folder.resolve("system/blockMeshDict"), polyMesh.resolve("blockMeshDict"));
        Cli.succeed("blockMesh", "-case", folder);
        assertThat(polyMesh.toFile().list())
                .containsExactlyInAnyOrder("blockMeshDict", "points", "faces", "owner", "neighbour", "boundary");
    }

    @Test
    void aBadDictionaryLeavesTheOldMesh() throws IOException {
        Cli result = run("blockMesh", MeshCases.cube(2) + "mergePatchPairs ((a b));");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("blockMeshDict:4:", "mergePatchPairs");
        assertThat(FoamCase.open(folder).mesh().cellCount()).isEqualTo(64);
    }

    @Test
    void setFieldsChangesCellsAndOnlyThePatchesThatFollowThem() throws IOException {
        run(
                "setFields",
                "regions (boxToCell { " + LOWER_HALF
                        + " fieldValues (volScalarFieldValue alpha 1 volVectorFieldValue U (0 0 9)); });");
        assertThat(sumOfAlpha()).isEqualTo(32);
        assertThat(Arrays.stream(field("alpha").patches().get(0).value()).sum()).isEqualTo(48);
        assertThat(field("U").values()).startsWith(0, 0, 9).endsWith(1, 2, 3);
        assertThat(field("U").patches().get(0).value()).containsOnly(1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource({"false, true, true, 10", "true, false, false, 20"})
    void setFieldsFillsASurface(boolean cut, boolean inside, boolean byOrientation, int cells) throws IOException {
        double[] corners = {-0.01, -0.01, -0.01, 0.97, -0.01, -0.01, -0.01, 0.97, -0.01, -0.01, -0.01, 0.97};
        SurfaceFiles.write(
                new TriSurface(corners, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2}),
                folder.resolve("constant/corner.stl"),
                false);
        run(
                "setFields",
                ("regions (surfaceToCell { file \"<constant>/corner.stl\"; outsidePoints ((0.9 0.9 0.9)); includeCut %s;"
                                + " includeInside %s; includeOutside no; useSurfaceOrientation %s; %s });")
                        .formatted(cut, inside || cut, byOrientation, FILL));
        assertThat(sumOfAlpha()).isEqualTo(cells);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    boxToCel { } | did you mean 'boxToCell'?
                    boxToCell { box (0 0 0); } | two corners
                    sphereToCell { origin (0 0 0); radius -1; } | positive
                    cellToCell { set none; } | no set 'none'
                    cellToCell { set "../points"; } | not a plain name
                    labelToCell { value (64); } | no cell 64
                    labelToCell { value (1); fieldValues (volScalarFieldValue U 1); } | not a field of this type
                    labelToCell { value (1); fieldValues (volVectorFieldValue U 1); } | 3 numbers
                    """)
    void aBadRegionChangesNoField(String region, String message) throws IOException {
        Cli result = run("setFields", "regions (boxToCell { " + LOWER_HALF + FILL + "}\n" + region + ");");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("setFieldsDict:2:", message);
        assertThat(sumOfAlpha()).isZero();
    }

    @Test
    void setFieldsWarnsOfWhatHasNoEffect() throws IOException {
        Cli result = run("setFields", "regions (zoneToCell { zone none; fieldValues (volScalarFieldValue alfa 1); });");
        assertThat(result.err()).contains("no cell zone matches 'none'", "region is empty", "no field 'alfa'");
    }

    @Test
    void setAlphaFieldAddsToWhatIsThere() throws IOException {
        run("setAlphaField", "field alpha; type plane; origin (0 0 0.125); direction (0 0 1);");
        Cli result = run("setAlphaField", "field alpha; type plane; origin (0 0 0.75); direction (0 0 -1);");
        assertThat(result.out()).contains("volume fraction = 0.375");
        assertThat(field("alpha").patches().get(0).value()).contains(0, 0.5, 1);
    }

    @Test
    void topoSetCombinesSetsInOrder() throws IOException {
        Cli result = run(
                "topoSet",
                "actions (" + action("a", "cellSet", "new", "boxToCell", LOWER_HALF)
                        + action("a", "cellSet", "subset", "boxToCell", "box (0 0 0) (0.5 1 1);")
                        + action("a", "cellSet", "add", "labelToCell", "value (63);")
                        + action("a", "cellSet", "subtract", "labelToCell", "value (0 1);")
                        + "{ name a; type cellSet; action invert; }"
                        + action("z", "cellZoneSet", "new", "setToCellZone", "set a;")
                        + "{ name a; type cellSet; action remove; });");
        assertThat(result.out()).containsSubsequence("size 32", "size 16", "size 17", "size 15", "size 49");
        assertThat(folder.resolve("constant/polyMesh/sets/a")).doesNotExist();
        run("setFields", "regions (zoneToCell { zone z;" + FILL + "});");
        assertThat(sumOfAlpha()).isEqualTo(49);
    }

    @Test
    void refinementCarriesZonesAndFieldsOver() throws IOException {
        MeshCases.field(folder, "distance", "pointScalarField", "7", "fixedValue");
        MeshCases.field(folder, "phi", "surfaceScalarField", "0", "calculated");
        run("setFields", "regions (boxToCell { box (0 0 0) (1 1 0.25);" + FILL + "});");
        run("topoSet", "actions (" + action("low", "cellZoneSet", "new", "boxToCell", LOWER_HALF) + ");");
        assertThat(Cli.succeed("refineHexMesh", "-overwrite", "low", "-case", folder)
                        .out())
                .contains("64 to 288");
        assertThat(sumOfAlpha()).isEqualTo(128);
        assertThat(field("distance").patches().get(0).value()).containsOnly(7);
        assertThat(field("phi").values()).containsOnly(0);
        assertThat(FoamCase.open(folder).zones(Zone.Kind.CELL).get(0).labels()).hasSize(256);
        assertThat(Cli.run("refineHexMesh", "-overwrite", "low", "-case", folder)
                        .err())
                .contains("run topoSet first");
    }

    @Test
    void refinementRefusesAFluxAndChangesNothing() throws IOException {
        MeshCases.field(folder, "phi", "surfaceScalarField", "1", "calculated");
        run("topoSet", "actions (" + action("low", "cellSet", "new", "boxToCell", LOWER_HALF) + ");");
        assertThat(Cli.run("refineHexMesh", "-overwrite", "low", "-case", folder)
                        .err())
                .contains("phi", "on faces");
        assertThat(FoamCase.open(folder).mesh().cellCount()).isEqualTo(64);
    }
}
