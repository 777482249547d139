package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rholent.cli.MeshCases.action;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

/** Runs topoSet, setFields, setAlphaField and refineHexMesh beside OpenFOAM's, on two copies of a case. */
@Tag("reference")
class MeshToolsReferenceTest {
    private static final String GRADED = "blocks (hex (0 1 2 3 4 5 6 7) (13 12 11) simpleGrading (2 1 0.4));";

    @TempDir
    Path ours;

    @TempDir
    Path theirs;

    private void prepare(String blockMeshDict) throws Exception {
        for (Path folder : List.of(ours, theirs)) {
            MeshCases.meshed(folder, blockMeshDict);
            MeshCases.field(folder, "alpha", "volScalarField", "0", "calculated");
            MeshCases.field(folder, "U", "volVectorField", "(1 2 3)", "fixedValue");
        }
    }

    private void runBoth(String tool, String dictionary) throws Exception {
        MeshCases.system(ours, tool + "Dict", dictionary);
        MeshCases.system(theirs, tool + "Dict", dictionary);
        runBoth(List.of(tool));
    }

    private void runBoth(List<String> command) throws Exception {
        Outside.openFoam(theirs, command.toArray(String[]::new));
        Cli.succeed(Stream.concat(command.stream(), Stream.of("-case", ours)).toArray());
    }

    private void assertSameField(String name) {
        Field found = FoamCase.open(ours).latest().field(name);
        Field expected = FoamCase.open(theirs).latest().field(name);
        assertThat(found.values()).containsExactly(expected.values());
        int walls = expected.patches().size() - 1;
        assertThat(found.patches().get(walls).value())
                .containsExactly(expected.patches().get(walls).value());
    }

    @Test
    void everySourceSelectsTheSame() throws Exception {
        prepare(MeshCases.cube(1) + GRADED + MeshCases.PERIODIC);
        Path surface = ours.resolve("tetrahedron.stl");
        double[] corners = {0.11, 0.12, 0.13, 0.93, 0.21, 0.17, 0.31, 0.94, 0.22, 0.42, 0.37, 0.91};
        SurfaceFiles.write(new TriSurface(corners, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2}), surface, false);
        String onSurface = "file \"" + surface + "\"; outsidePoints ((0.97 0.97 0.97)); curvature -100; includeCut %s;"
                + " includeInside %s; includeOutside %s; nearDistance %s; useSurfaceOrientation %s;";
        String axis = "p1 (0.1 0.2 0.1); p2 (0.8 0.7 0.9);";
        String[][] sources = {
            {"boxToCell", "box (-1 0.2 0.3) (0.5 0.7 2);"},
            {"boxToFace", "boxes ((-1 0.21 0.3) (0.5 0.7 2) (0.8 0.8 0.8) (2 2 2));"},
            {"boxToPoint", "min (0 0.25 0.3); max (0.5 0.75 1);"},
            {"rotatedBoxToCell", "origin (0.4 0.1 0.1); i (0.4 0.3 0); j (-0.3 0.4 0); k (0 0.1 0.7);"},
            {"sphereToCell", "origin (0.4 0.5 0.6); radius 0.4; innerRadius 0.2;"},
            {"sphereToPoint", "centre (0.4 0.5 0.6); radius 0.41;"},
            {"cylinderToCell", axis + " radius 0.2;"},
            {"cylinderAnnulusToFace", axis + " outerRadius 0.3; innerRadius 0.1;"},
            {"labelToCell", "value (3 17 400);"},
            {"patchToFace", "patches (left \"w.*s\");"},
            {"boundaryToFace", ""},
            {"cellToCell", "sets (s0 s4);"},
            {"cellToFace", "set s0; option all;"},
            {"cellToFace", "set s0; option both;"},
            {"cellToPoint", "set s4; option all;"},
            {"faceToPoint", "set s7; option all;"},
            {"faceToCell", "set s1; option any;"},
            {"faceToCell", "set s1; option all;"},
            {"faceToCell", "set s1; option owner;"},
            {"faceToCell", "set s1; option neighbour;"},
            {"pointToCell", "set s5; option any;"},
            {"pointToCell", "set s5; option edge;"},
            {"pointToFace", "set s5; option any;"},
            {"pointToFace", "set s5; option all;"},
            {"pointToFace", "set s5; option edge;"},
            {"surfaceToCell", onSurface.formatted(true, false, false, -1, false)},
            {"surfaceToCell", onSurface.formatted(false, true, false, -1, false)},
            {"surfaceToCell", onSurface.formatted(false, false, true, -1, false)},
            {"surfaceToCell", onSurface.formatted(false, false, false, 0.1, false)},
            {"surfaceToCell", onSurface.formatted(false, true, false, -1, true)}
        };
        List<String> actions = new ArrayList<>();
        for (String[] source : sources) {
            String type = source[0].endsWith("Cell") ? "cellSet" : source[0].endsWith("Face") ? "faceSet" : "pointSet";
            actions.add(action("s" + actions.size(), type, "new", source[0], source[1]));
        }
        runBoth("topoSet", "actions (" + String.join("", actions) + ");");
        PolyMesh mesh = FoamCase.open(ours).mesh();
        for (int i = 0; i < sources.length; i++) {
            assertThat(set(ours, "s" + i, mesh))
                    .as(Arrays.toString(sources[i]))
                    .isNotEmpty()
                    .isEqualTo(set(theirs, "s" + i, mesh));
        }
    }

    private static int[] set(Path folder, String name, PolyMesh mesh) {
        return MeshFiles.readSet(folder.resolve("constant/polyMesh"), name, mesh)
                .labels();
    }

    @Test
    void setFieldsGivesTheSameCellsAndPatches() throws Exception {
        prepare(MeshCases.cube(1) + GRADED + MeshCases.PERIODIC);
        runBoth("setFields", """
                defaultFieldValues (volScalarFieldValue alpha 0.25);
                regions (
                    boxToCell { box (0 0 0) (0.4 1 0.5); fieldValues (volScalarFieldValue alpha 1); }
                    sphereToCell { origin (0.5 0.5 0.1); radius 0.3;
                        fieldValues (volVectorFieldValue U (0 0 -1) volScalarFieldValue alpha 0.5); }
                    boxToFace { box (0.2 0.2 0.99) (0.6 0.6 2); fieldValues (volVectorFieldValue U (4 5 6)); }
                );
                """);
        assertSameField("alpha");
        assertSameField("U");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type plane; direction (1 2 3);",
                "type sphere; radius 0.52;",
                "type cylinder; radius 0.3; direction (0 0.6 0.8);",
                "type sin; period 0.9; amplitude 0.1; direction (1 0 0); up (0 0 1);"
            })
    void setAlphaFieldGivesTheSameFractions(String shape) throws Exception {
        prepare(MeshCases.cube(1) + GRADED + "boundary ();");
        runBoth("setAlphaField", "field alpha; origin (0.47 0.51 0.43); " + shape);
        runBoth("setAlphaField", "field alpha; origin (0.1 0.1 0.9); type sphere; radius 0.2; invertAlpha true;");
        assertThat(FoamCase.open(ours).latest().field("alpha").values())
                .containsExactly(FoamCase.open(theirs).latest().field("alpha").values(), within(1e-10));
    }

    /** Scattered cells over three rounds meet every way in which levels can border on each other. */
    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true"})
    void refinementGivesTheSameCellsInTheSameOrder(boolean periodic, boolean minSet) throws Exception {
        prepare(MeshCases.cube(1) + "blocks (hex (0 1 2 3 4 5 6 7) all (4 5 3) simpleGrading (2 1 1));"
                + (periodic ? MeshCases.PERIODIC : "edges (arc 0 1 (0.5 -0.2 -0.1));"));
        runBoth(
                "setFields",
                "regions (sphereToCell { origin (0 0 0); radius 0.8; fieldValues (volScalarFieldValue alpha 1); });");
        Random random = new Random(1);
        for (int round = 0; round < 3; round++) {
            int cells = FoamCase.open(ours).mesh().cellCount();
            String chosen =
                    random.ints(cells / 6, 0, cells).mapToObj(String::valueOf).collect(Collectors.joining(" "));
            runBoth(
                    "topoSet",
                    "actions (" + action("some", "cellSet", "new", "labelToCell", "value (" + chosen + ");") + ");");
            runBoth(
                    minSet
                            ? List.of("refineHexMesh", "some", "-overwrite", "-minSet")
                            : List.of("refineHexMesh", "some", "-overwrite"));
        }
        assertSameRefinement(ours, theirs);
        assertSameField("alpha");
        assertThat(FoamCase.open(ours).zones(Zone.Kind.CELL))
                .usingRecursiveFieldByFieldElementComparator()
                .isEqualTo(FoamCase.open(theirs).zones(Zone.Kind.CELL));
        BlockMeshReferenceTest.assertSameFigures(ours);
    }

    @Test
    void lentsRecipeGivesTheStoredRefinedMesh() throws Exception {
        Path stored = Outside.shared().resolve("reference/mesh-refined/case");
        MeshCases.meshed(
                ours,
                MeshCases.cube(8) + "scale 1.6; patches (patch domainBoundary ((0 0) (0 1) (0 2) (0 3) (0 5) (0 4)));");
        for (String box : List.of("(0.35 0.35 0.35) (1.25 1.25 1.25)", "(0.45 0.45 0.45) (1.15 1.15 1.15)")) {
            MeshCases.system(
                    ours,
                    "topoSetDict",
                    "actions (" + action("corners", "pointSet", "new", "boxToPoint", "sourceInfo { box " + box + "; }")
                            + action("band", "cellSet", "new", "pointToCell", "sourceInfo { set corners; option any; }")
                            + ");");
            Cli.succeed("topoSet", "-case", ours);
            Cli.succeed("refineHexMesh", "-overwrite", "band", "-case", ours);
        }
        assertSameRefinement(ours, stored);
    }

    /** A face between two children of one cell may start at another of its points than OpenFOAM's does. */
    private static void assertSameRefinement(Path ours, Path theirs) {
        PolyMesh found = FoamCase.open(ours).mesh();
        PolyMesh expected = FoamCase.open(theirs).mesh();
        BlockMeshReferenceTest.assertSameCells(found, expected, 1e-13);
        for (int face = 0; face < found.faceCount(); face++) {
            String ring = ring(expected, face);
            assertThat(face < found.internalFaceCount() ? ring + ring : ring).contains(ring(found, face));
        }
        for (String levels : List.of("cellLevel", "pointLevel")) {
            assertThat(FoamCase.open(ours).meshLabels(levels, null))
                    .isEqualTo(FoamCase.open(theirs).meshLabels(levels, null));
        }
    }

    private static String ring(PolyMesh mesh, int face) {
        return Arrays.stream(mesh.facePoints(), mesh.faceStart()[face], mesh.faceStart()[face + 1])
                .mapToObj(point -> "<" + point + ">")
                .collect(Collectors.joining());
    }
}
