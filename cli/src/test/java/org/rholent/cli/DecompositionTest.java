package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.Dimensions;
import org.rholent.io.WriteOptions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.meshing.decomposition.DecomposePar;

class DecompositionTest {
    private static final String SIMPLE = "numberOfSubdomains 4; method simple; simpleCoeffs { n (2 2 1); }";
    private static final String HIERARCHICAL =
            "numberOfSubdomains 6; method hierarchical; coeffs { n (2 1 3); order zxy; }";
    private static final String SCOTCH = "numberOfSubdomains 5; method scotch;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {SIMPLE, HIERARCHICAL, SCOTCH, SIMPLE + " preservePatches (left front);"})
    void aRoundTripLosesNoBit(String settings) throws IOException {
        Path original = sample("original", settings);
        Path split = Outside.copy(original, folder.resolve("split"));
        Cli.succeed("decomposePar", "-case", split, "-time", "1");
        PathUtils.deleteDirectory(split.resolve("1"));
        Cli.succeed("reconstructPar", "-case", split);
        assertSameFields(FoamCase.open(split), FoamCase.open(original));
        assertThat(split.resolve("1/uniform/time")).hasSameTextualContentAs(original.resolve("1/uniform/time"));
        assertThat(Files.readString(split.resolve("processor0/constant/polyMesh/boundary"))
                        .contains("processorCyclic"))
                .isEqualTo(!settings.contains("preservePatches"));
    }

    @Test
    void bisectionMakesEqualPartsWithFlatCuts() throws IOException {
        Path cube = MeshCases.meshed(folder, MeshCases.cube(8));
        DecomposePar.decompose(FoamCase.open(cube), 8, line -> {});
        assertThat(FoamCase.open(cube).processors()).hasSize(8).allSatisfy(part -> {
            assertThat(part.mesh().cellCount()).isEqualTo(64);
            assertThat(part.mesh().internalFaceCount()).isEqualTo(3 * 3 * 16);
        });
    }

    @Test
    void anotherNumberOfRanksKeepsTheResults() throws IOException {
        Path original = sample("original", SIMPLE);
        Path split = Outside.copy(original, folder.resolve("split"));
        Cli.succeed("decomposePar", "-case", split, "-latestTime");
        PathUtils.deleteDirectory(split.resolve("1"));
        DecomposePar.decompose(FoamCase.open(split), 3, line -> {});
        assertThat(FoamCase.open(split).processors()).hasSize(3);
        assertSameFields(FoamCase.open(split), FoamCase.open(original));
    }

    @Test
    void aResultIsSplitAgainOnlyIfItWasChangedInTheCase() throws IOException {
        Path sample = sample("case", SIMPLE);
        Files.createDirectory(sample.resolve("0"));
        MeshCases.system(sample, "controlDict", "startFrom latestTime;");
        DecomposePar.decompose(FoamCase.open(sample), 4, line -> {});
        List<String> log = new ArrayList<>();
        FileTime later = FileTime.fromMillis(System.currentTimeMillis() + 60_000);
        Files.setLastModifiedTime(sample.resolve("1/U"), later);
        DecomposePar.decompose(FoamCase.open(sample), 4, log::add);
        assertThat(log).isEmpty();
        Field edited = FoamCase.open(sample).latest().field("U");
        edited.values()[0] = 7;
        FieldFiles.write(edited, sample.resolve("1/U"), new WriteOptions(true, 6, false));
        Files.setLastModifiedTime(sample.resolve("1/U"), later);
        DecomposePar.decompose(FoamCase.open(sample), 4, log::add);
        assertThat(FoamCase.open(sample).processors().get(0).latest().field("U").values()[0])
                .isEqualTo(7);
    }

    @Test
    void refusalsNameTheirCureAndChangeNothing() throws IOException {
        Path sample = sample("case", SIMPLE);
        assertThat(Cli.run("reconstructPar", "-case", sample).err()).contains("decomposePar makes them");
        Cli.succeed("decomposePar", "-case", sample, "-latestTime");
        assertThat(Cli.run("decomposePar", "-case", sample).err()).contains("-force");
        MeshCases.system(sample, "decomposeParDict", SIMPLE.replace("(2 2 1)", "(2 1 1)"));
        assertThat(Cli.run("decomposePar", "-case", sample, "-force").err()).contains("decomposeParDict:1:", "(4 1 1)");
        assertThat(sample.resolve("processor3/1/U")).exists();
        PathUtils.deleteDirectory(sample.resolve("processor3/1"));
        assertThat(Cli.run("reconstructPar", "-case", sample).out()).contains("not all processors");
        PathUtils.deleteDirectory(sample.resolve("processor3"));
        assertThat(Cli.run("reconstructPar", "-case", sample).err()).contains("restore the missing folders");
    }

    @Tag("reference")
    @ParameterizedTest
    @ValueSource(strings = {SIMPLE, HIERARCHICAL})
    void theFoldersAreOpenFoams(String settings) throws Exception {
        Path ours = sample("ours", settings);
        Path theirs = Outside.copy(ours, folder.resolve("theirs"));
        Cli.succeed("decomposePar", "-case", ours, "-time", "1");
        Outside.openFoam(theirs, "decomposePar", "-time", "1");
        List<FoamCase> expected = FoamCase.open(theirs).processors();
        for (int rank = 0; rank < expected.size(); rank++) {
            FoamCase part = FoamCase.open(ours).processors().get(rank);
            for (String kind : List.of("cell", "face", "point", "boundary")) {
                assertThat(part.meshLabels(kind + "ProcAddressing", null))
                        .as("%s of %d", kind, rank)
                        .isEqualTo(expected.get(rank).meshLabels(kind + "ProcAddressing", null));
            }
            assertThat(part.mesh().facePoints())
                    .isEqualTo(expected.get(rank).mesh().facePoints());
            assertSameFields(part, expected.get(rank));
        }
        PathUtils.deleteDirectory(theirs.resolve("1"));
        Cli.succeed("reconstructPar", "-case", theirs);
        assertSameFields(FoamCase.open(theirs), FoamCase.open(ours));
    }

    @Tag("reference")
    @Test
    void openFoamJoinsWhatBisectionHasSplit() throws Exception {
        Path original = sample("original", SCOTCH);
        Path split = Outside.copy(original, folder.resolve("split"));
        Cli.succeed("decomposePar", "-case", split, "-time", "1");
        PathUtils.deleteDirectory(split.resolve("1"));
        Outside.openFoam(split, "reconstructPar");
        assertSameFields(FoamCase.open(split), FoamCase.open(original));
        Outside.require(Files.exists(Path.of("/usr/bin/mpirun")), "openmpi-bin");
        assertThat(Outside.openFoam(
                        split,
                        "mpirun",
                        "--allow-run-as-root",
                        "--oversubscribe",
                        "-np",
                        "5",
                        "checkMesh",
                        "-parallel",
                        "-constant"))
                .contains("Mesh OK")
                .doesNotContain("Failed");
    }

    private static void assertSameFields(FoamCase actual, FoamCase expected) {
        assertThat(actual.time("1").fieldNames()).containsExactly("U", "height", "phi", "rhof");
        for (String name : expected.time("1").fieldNames()) {
            Field field = actual.time("1").field(name);
            Field model = expected.time("1").field(name);
            assertThat(field.values()).as(name).isEqualTo(model.values());
            assertThat(field.patches()).hasSameSizeAs(model.patches());
            for (int patch = 0; patch < model.patches().size(); patch++) {
                PatchField condition = field.patches().get(patch);
                assertThat(condition.type())
                        .isEqualTo(model.patches().get(patch).type());
                Map<String, double[]> lists =
                        new HashMap<>(model.patches().get(patch).lists());
                if (name.equals("U") && condition.type().matches("mixed|processorCyclic")) {
                    // OpenFOAM computes the first from other entries, and leaves a placeholder in the second.
                    lists.remove("value");
                }
                lists.forEach((key, values) -> assertThat(condition.lists().getOrDefault(key, new double[0]))
                        .as("%s on %s of %s", key, condition.patch(), name)
                        .isEqualTo(values));
            }
        }
    }

    /** A cube that is periodic in x and y, with random fields on cells, faces and points at time 1. */
    private Path sample(String name, String settings) throws IOException {
        Path sample = MeshCases.meshed(folder.resolve(name), MeshCases.cube(6) + MeshCases.PERIODIC);
        MeshCases.system(sample, "decomposeParDict", settings);
        PolyMesh mesh = FoamCase.open(sample).mesh();
        SplittableRandom random = new SplittableRandom(1);
        IntFunction<double[]> noise = count -> random.doubles(count).toArray();
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(
                "U",
                Field.Support.CELL,
                Field.Rank.VECTOR,
                Dimensions.NONE,
                noise.apply(3 * mesh.cellCount()),
                conditions(
                        mesh,
                        "mixed",
                        patch -> patch.type().equals("cyclic")
                                ? Map.of()
                                : Map.of(
                                        "refValue",
                                        noise.apply(3 * patch.size()),
                                        "refGradient",
                                        noise.apply(3 * patch.size()),
                                        "valueFraction",
                                        noise.apply(patch.size())))));
        fields.add(new Field(
                "height",
                Field.Support.POINT,
                Field.Rank.SCALAR,
                Dimensions.NONE,
                noise.apply(mesh.pointCount()),
                conditions(mesh, "calculated", patch -> Map.of())));
        for (String onFaces : List.of("phi", "rhof")) {
            Field field = new Field(
                    onFaces,
                    Field.Support.FACE,
                    Field.Rank.SCALAR,
                    Dimensions.NONE,
                    noise.apply(mesh.internalFaceCount()),
                    conditions(mesh, "calculated", patch -> Map.of("value", noise.apply(patch.size()))));
            fields.add(onFaces.equals("phi") ? field.asOriented() : field);
        }
        fields.forEach(field ->
                FieldFiles.write(field, sample.resolve("1").resolve(field.name()), new WriteOptions(true, 6, false)));
        Files.writeString(
                Files.createDirectories(sample.resolve("1/uniform")).resolve("time"),
                "FoamFile { version 2.0; format ascii; class dictionary; object time; } value 1; name \"1\"; index 1; deltaT 1;");
        return sample;
    }

    private static List<PatchField> conditions(
            PolyMesh mesh, String onWalls, Function<Patch, Map<String, double[]>> lists) {
        return mesh.patches().stream()
                .map(patch -> new PatchField(
                        patch.name(), patch.type().equals("cyclic") ? "cyclic" : onWalls, lists.apply(patch), Map.of()))
                .toList();
    }
}
