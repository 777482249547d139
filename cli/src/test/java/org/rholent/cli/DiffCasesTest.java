package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.cli.SampleMeshes.Kind;
import org.rholent.convert.Disk;
import org.rholent.io.Dimensions;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;

class DiffCasesTest {
    @TempDir
    Path temp;

    private SampleCase a;
    private SampleCase b;

    @BeforeEach
    void makeCases() {
        a = sample("a", SampleMeshes.hexahedra(2));
        b = sample("b", a.mesh);
    }

    private SampleCase sample(String name, PolyMesh mesh) {
        return new SampleCase(temp.resolve(name), mesh).time("0", 0).time("0.5", 4);
    }

    private DiffRun diff(Object... flags) {
        return DiffRun.of(
                temp,
                Stream.concat(Stream.of(a.folder, b.folder), Arrays.stream(flags))
                        .toArray());
    }

    private void shift(String field, int index, double amount) {
        a.set("0.5", field, index, a.read("0.5", field).values()[index] + amount);
    }

    @Test
    void storageFormatAndSpellingOfTimesDoNotMatter() throws Exception {
        Cli.succeed("foamFormatConvert", "-case", a.folder, "-ascii", "-gzip");
        Files.move(a.folder.resolve("0.5"), a.folder.resolve("5.000000001e-01"));
        DiffRun run = diff("-rtol", "0", "-rtol", "front=1e-14");
        assertThat(run.outcome()).isEqualTo("0: ");
        assertThat(run.findings()).hasSize(1 + 2 * 9);
    }

    @Test
    void oneChangedCellIsFoundAndMeasured() {
        shift("p", 5, 0.5);
        DiffRun run = diff();
        assertThat(run.outcome()).isEqualTo("1: fail p");
        assertThat(run.number("p", "largest")).isCloseTo(0.5, within(1e-14));
        assertThat(run.number("p", "l1")).isCloseTo(0.5 / 8, within(1e-14));
        assertThat(run.number("p", "l2")).isCloseTo(0.5 / Math.sqrt(8), within(1e-14));
        assertThat(run.cli().out()).contains("cell 5 at (0.75 0.25 0.75)");
    }

    @Test
    void normsAreWeightedByVolume() {
        a = sample("clipped-a", SampleMeshes.cube(Kind.CLIPPED, 1).build());
        b = sample("clipped-b", a.mesh);
        shift("p", 1, 3);
        assertThat(diff().number("p", "l1")).isCloseTo(3.0 / 6, within(1e-14));
    }

    @Test
    void theLimitIsAtolPlusRtolTimesTheLargestReferenceValue() {
        shift("p", 0, 0.5);
        double largestOnAPatch = 1 + 0.75 + 2 - 0.5 * 0.25;
        assertThat(diff("-rtol", "0.1", "-atol", "0.2").number("p", "limit"))
                .isCloseTo(0.2 + 0.1 * largestOnAPatch, within(1e-14));
        assertThat(diff("-atol", "p=0.51", "-atol", "0", "-rtol", "1e-9").outcome())
                .isEqualTo("0: ");
        assertThat(diff("-atol", "1,p=0.49").outcome()).isEqualTo("1: fail p");
    }

    @Test
    void patchesCount() {
        Field field = a.read("0.5", "U");
        field.patches().get(1).value()[7] += 1;
        a.write("0.5", field);
        DiffRun run = diff();
        assertThat(run.outcome()).isEqualTo("1: fail U");
        assertThat(run.cli().out()).contains("patch right face 2 at (1 ");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void whatIsNotFiniteNeverPasses(double value) {
        a.set("0.5", "U", 4, value);
        assertThat(diff("-atol", "1e300").outcome()).isEqualTo("1: fail U");
        b.set("0.5", "U", 4, value);
        assertThat(diff("-atol", "1e300").outcome()).isEqualTo("1: fail U");
    }

    @Test
    void distancesOutsideTheBandCountBySignOnly() {
        double limit = diff().number("p", "limit");
        b.set("0.5", "p", 0, 1e15);
        b.set("0.5", "p", 1, -1e15);
        a.set("0.5", "p", 1, -1e15);
        assertThat(diff().outcome()).isEqualTo("0: ");
        assertThat(diff().number("p", "limit")).isEqualTo(limit);
        for (double wrong : new double[] {-1e15, -0.1, Double.NaN}) {
            a.set("0.5", "p", 0, wrong);
            assertThat(diff().outcome()).isEqualTo("1: fail p");
        }
    }

    @Test
    void whatTheCandidateLacksFailsUnlessLeftOut() throws Exception {
        Files.delete(a.folder.resolve("0.5/p"));
        Files.delete(b.folder.resolve("0/U"));
        Files.delete(a.folder.resolve("front/front-00000004.vtk"));
        Disk.write(b.folder.resolve("results.csv"), "time,y\n0,1\n");
        b.time("1", 6);
        assertThat(diff().outcome())
                .isEqualTo("1: extra U, missing p, missing front, missing time folder, missing results.csv");
        assertThat(diff("-fields", "U", "-time", "0:0.5").outcome()).isEqualTo("0: extra U");
        assertThat(diff("-exclude", "p,front,results.csv", "-time", "0.5").outcome())
                .isEqualTo("0: ");
        assertThat(diff("-fields", "y").outcome()).isEqualTo("1: missing results.csv");
    }

    @Test
    void frontsPairByTimeNotByStep() throws Exception {
        Files.move(a.folder.resolve("front/front-00000004.vtk"), a.folder.resolve("front/front-00000040.vtk"));
        a.text("0.5/uniform/time", "dictionary", "index 40;");
        assertThat(diff().outcome()).isEqualTo("0: ");
    }

    @Test
    void comparingNothingIsAnError() throws Exception {
        assertThat(diff("-exclude", ".*").outcome()).startsWith("2: ").contains("nothing was compared");
        assertThat(diff("-fields", "U,gradu").outcome()).startsWith("2: ").contains("did you mean 'gradU'");
        assertThat(diff("-rtol", "sigmaa=1").outcome()).startsWith("2: ").contains("did you mean 'sigma'");
        assertThat(diff("-time", "3").outcome()).startsWith("2: ").contains("no time 3");
        assertThat(diff("-rtol", "-1").outcome()).startsWith("2: ");
        assertThat(DiffRun.of(temp, a.folder, b.folder.resolve("0/p")).outcome())
                .contains("two of a sort");
        Path empty = Files.createDirectory(temp.resolve("empty"));
        assertThat(DiffRun.of(temp, empty, empty).outcome()).contains("nothing was compared");
    }

    @Test
    void otherDimensionsFail() {
        Field p = a.read("0", "p");
        a.write("0", new Field("p", p.support(), p.rank(), Dimensions.of(1, -1, -2, 0, 0), p.values(), p.patches()));
        assertThat(diff().outcome()).isEqualTo("1: fail p");
    }

    @ParameterizedTest
    @EnumSource(names = {"HEXAHEDRA", "TETRAHEDRA", "PRISMS"})
    void renumberedMeshesMatchByGeometryAndFluxesTurnWithTheirFaces(Kind kind) {
        a = sample("shuffled", SampleMeshes.cube(kind, 3).shuffled().build());
        b = sample("ordered", SampleMeshes.cube(kind, 3).build());
        assertThat(diff("-rtol", "1e-13").outcome()).isEqualTo("0: ");
        shift("phi", 2, 0.1);
        assertThat(diff().outcome()).isEqualTo("1: fail phi");
    }

    @Test
    void aMovedPointFailsTheMeshHoweverLooseTheFields() {
        a.mesh.points()[4] += 1e-3;
        MeshFiles.write(a.mesh, a.folder.resolve("constant/polyMesh"), SampleCase.BINARY);
        assertThat(diff("-rtol", "0.1").outcome()).isEqualTo("1: fail mesh");
        DiffRun meshes = DiffRun.of(
                temp, a.folder.resolve("constant/polyMesh"), b.folder.resolve("constant/polyMesh"), "-rtol", "0.1");
        assertThat(meshes.outcome()).isEqualTo("0: ");
        assertThat(meshes.number("mesh", "largest")).isCloseTo(1e-3, within(1e-15));
    }

    @Test
    void anotherMeshIsInterpolatedOnRequestExactlyForLinearFields() {
        a = sample("tets", SampleMeshes.cube(Kind.TETRAHEDRA, 4).build());
        assertThat(diff("-fields", "p", "-latestTime").outcome()).isEqualTo("1: fail mesh, skipped p");
        assertThat(diff("-interpolate", "-latestTime", "-rtol", "1e-12", "-exclude", "psi")
                        .outcome())
                .isEqualTo("0: skipped phi");
        assertThat(diff("-interpolate", "-fields", "psi").number("psi", "l1")).isLessThan(0.05);
        a.set("0.5", "p", 100, Double.NaN);
        assertThat(diff("-interpolate", "-fields", "p").outcome()).isEqualTo("1: fail p");
    }

    @Test
    void timeFoldersAndSingleFieldsFindTheirMesh() throws Exception {
        shift("p", 0, 1);
        assertThat(DiffRun.of(temp, a.folder.resolve("0.5"), b.folder.resolve("0"))
                        .outcome())
                .isEqualTo("1: fail p");
        assertThat(DiffRun.of(temp, a.folder.resolve("0.5/U"), b.folder.resolve("0.5/U"))
                        .outcome())
                .isEqualTo("0: ");
        Path loose = Files.copy(
                a.folder.resolve("0.5/p"),
                Files.createDirectories(temp.resolve("x/y")).resolve("q"));
        assertThat(DiffRun.of(temp, loose, b.folder.resolve("0.5/p")).outcome()).isEqualTo("1: skipped mesh, fail p");
        assertThat(DiffRun.of(temp, loose, loose).outcome()).startsWith("2: ").contains("-case");
        assertThat(DiffRun.of(temp, loose, loose, "-case", a.folder).outcome()).isEqualTo("0: skipped mesh");
    }

    @Test
    void reportsKeepNamesAsTextAndNeedNothingElse() throws Exception {
        String name = "<script>\"&";
        for (SampleCase side : List.of(a, b)) {
            Disk.write(side.folder.resolve("r.csv"), "time,\"<script>\"\"&\"\n0," + (side.equals(a) ? 1 : 2) + "\n");
        }
        shift("p", 0, 1);
        DiffRun run = diff("-junit", temp.resolve("r.xml"), "-html", temp.resolve("r.html"));
        assertThat(run.outcome()).isEqualTo("1: fail p, fail " + name);
        assertThat(FoamToVtkTest.select(temp.resolve("r.xml"), "//testcase[failure]/@name"))
                .containsExactly("p", name);
        assertThat(FoamToVtkTest.select(temp.resolve("r.xml"), "//testsuite/@failures"))
                .containsExactly("2");
        assertThat(temp.resolve("r.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;script&gt;&quot;&amp;", "Errors of p over time", "<path class=\"candidate\" d=\"M")
                .doesNotContain("<script", "http");
    }
}
