package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.convert.Disk;
import org.rholent.convert.geometry.Vec;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.MeshFiles;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class FoamToVtkTest {
    @TempDir
    Path temp;

    private SampleCase sample;

    @BeforeEach
    void makeCase() {
        sample = new SampleCase(temp.resolve("case"), SampleMeshes.hexahedra(2))
                .time("0", 0)
                .time("0.5", 4)
                .time("10", 9);
    }

    private Cli export(String... flags) {
        return Cli.run(Stream.concat(Stream.of("foamToVTK", "-ascii", "-case", sample.folder), Arrays.stream(flags))
                .toArray());
    }

    static List<String> select(Path file, String xpath) throws Exception {
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        NodeList nodes =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(xpath, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    private List<String> select(String file, String xpath) throws Exception {
        return select(sample.folder.resolve("VTK").resolve(file), xpath);
    }

    private double[] numbers(String file, String section, String name) throws Exception {
        String text = select(file, "//" + section + "/DataArray[@Name='" + name + "']")
                .get(0);
        return Arrays.stream(text.strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void oneCollectionHoldsTheTrueTimesWithTheirFronts() throws Exception {
        assertThat(export().status()).isZero();
        assertThat(select("case.pvd", "//@timestep")).containsExactly("0", "0.5", "10");
        assertThat(select("case.pvd", "//@file")).containsExactly("case_0.vtm", "case_4.vtm", "case_9.vtm");
        assertThat(select("case_4.vtm", "//@name"))
                .containsExactly("internal", "boundary", "left", "right", "walls", "front");
        assertThat(numbers("case_4/front.vtp", "Points", "Points"))
                .containsExactly(SampleCase.octahedron(0.2 + 0.04).points(), within(1e-15));
        assertThat(numbers("case_4/internal.vtu", "CellData", "U"))
                .containsExactly(sample.read("0.5", "U").values());
        assertThat(select("case_4/internal.vtu", "//CellData//@Name")).containsExactly("U", "gradU", "p", "sigma");
    }

    @Test
    void laterExportsAddToTheCollection() throws Exception {
        export("-time", ":0.2");
        export("-latestTime");
        assertThat(select("case.pvd", "//@timestep")).containsExactly("0", "10");
    }

    @Test
    void legacyFilesGetASeriesIndex() {
        export("-legacy", "-noZero");
        assertThat(sample.folder.resolve("VTK/front/front.vtk.series"))
                .content()
                .contains("{\"name\":\"front_4.vtk\",\"time\":0.5}")
                .doesNotContain("front_0");
    }

    @Test
    void fieldsAndPatchesAreChosenByNamePatternOrGroup() throws Exception {
        export("-fields", "(U \"ps.*\" phi)", "-patches", "ends", "-excludePatches", "right", "-no-front");
        assertThat(select("case_0.vtm", "//@name")).containsExactly("internal", "boundary", "left", "surface-fields");
        assertThat(select("case_0/internal.vtu", "//PointData//@Name")).containsExactly("psi", "U");
    }

    @ParameterizedTest
    @CsvSource({
        "-fields, gradu, did you mean 'gradU'",
        "-patches, lefft, did you mean 'left'",
        "-time, 0.4, 'the case has 0, 0.5, 10'",
        "-time, 2:1, rising range",
        "-region, air, unknown region"
    })
    void slipsAreNamed(String flag, String value, String message) {
        Cli result = export(flag, value);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void aMissingOrBrokenFileStopsNothingElse() throws Exception {
        Files.delete(sample.folder.resolve("0/p"));
        Files.delete(sample.folder.resolve("front/front-00000004.vtk"));
        assertThat(export("-fields", "p,U").status()).isZero();
        assertThat(select("case_4/front.vtp", "//@NumberOfPolys")).containsExactly("0");
        sample.text("0.5/U", "volVectorField", "dimensions [0 0 0 0 0]; internalField nonuniform List<vector> 8((1 2");
        Cli result = export();
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("left out", "0.5/U");
        assertThat(result.out()).contains("time 0.5: gradU p psi sigma", "time 10: U gradU");
    }

    @Test
    void theMeshMayMoveAndChange() throws Exception {
        double[] moved = Arrays.stream(sample.mesh.points()).map(x -> 2 * x).toArray();
        MeshFiles.writePoints(moved, sample.folder.resolve("0.5/polyMesh/points"), SampleCase.BINARY);
        SampleCase finer = new SampleCase(temp.resolve("finer"), SampleMeshes.hexahedra(3)).time("20", 12);
        Files.move(finer.folder.resolve("constant/polyMesh"), finer.folder.resolve("20/polyMesh"));
        Files.move(finer.folder.resolve("20"), sample.folder.resolve("20"));
        assertThat(export().status()).isZero();
        assertThat(numbers("case_0/internal.vtu", "Points", "Points")).containsExactly(sample.mesh.points());
        assertThat(numbers("case_9/internal.vtu", "Points", "Points")).containsExactly(moved);
        assertThat(numbers("case_12/internal.vtu", "CellData", "p")).hasSize(27);
    }

    @Test
    void aRegionHasItsOwnFolder() throws Exception {
        SampleCase solid = new SampleCase(temp.resolve("solid"), SampleMeshes.hexahedra(3)).time("10", 9);
        Files.move(solid.folder.resolve("constant"), sample.folder.resolve("constant/solid"));
        Files.move(solid.folder.resolve("10"), sample.folder.resolve("10/solid"));
        assertThat(export("-region", "solid").status()).isZero();
        assertThat(numbers("solid/case_9/internal.vtu", "CellData", "p")).hasSize(27);
    }

    @Test
    void aMeshWithoutTimesIsExported() throws Exception {
        sample = new SampleCase(temp.resolve("bare"), sample.mesh);
        assertThat(export().status()).isZero();
        assertThat(numbers("bare_0/internal.vtu", "Cells", "types")).hasSize(8).containsOnly(12);
    }

    @Test
    void pointsTakeCellValuesInsideAndPatchValuesOnTheBoundary() throws Exception {
        sample.text("0/T", "volScalarField", """
                dimensions [0 0 0 0 0]; internalField nonuniform List<scalar> 8(1 2 3 4 5 6 7 8);
                boundaryField { ".*" { type fixedValue; value uniform -1; } }""");
        export();
        double[] values = numbers("case_0/internal.vtu", "PointData", "T");
        for (int point = 0; point < 27; point++) {
            boolean middle = Vec.at(sample.mesh.points(), point).equals(new Vec(0.5, 0.5, 0.5));
            assertThat(values[point]).isCloseTo(middle ? 4.5 : -1, within(1e-14));
        }
    }

    /** The cells hold (1 2 3), and their centres are 0.25 from the patch x = 0. */
    @ParameterizedTest
    @CsvSource({
        "zeroGradient, 1, 2, 3",
        "noSlip, 0, 0, 0",
        "slip, 0, 2, 3",
        "fixedGradient; gradient uniform (4 0 -4), 2, 2, 2",
        "uniformFixedValue; uniformValue constant (7 8 9e0), 7, 8, 9",
        "mixed; refValue uniform (4 4 4); refGradient uniform (4 0 0); valueFraction uniform 0.5, 3, 3, 3.5",
        "slip; value uniform (5 5 5), 5, 5, 5"
    })
    void aPatchWithoutAValueGetsWhatItsTypeImplies(String type, double x, double y, double z) throws Exception {
        assertThat(exportWithPatchType(type).err()).isEmpty();
        assertThat(Arrays.copyOf(numbers("case_0/boundary/left.vtp", "CellData", "V"), 3))
                .containsExactly(new double[] {x, y, z}, within(1e-14));
    }

    @Test
    void aTypeThatCannotBeEvaluatedIsMentioned() {
        assertThat(exportWithPatchType("uniformFixedValue; uniformValue table ((0 (1 1 1)))")
                        .err())
                .contains("V on patch left", "adjacent cells");
    }

    private Cli exportWithPatchType(String type) {
        sample.text(
                "0/V",
                "volVectorField",
                "dimensions [0 0 0 0 0]; internalField uniform (1 2 3); boundaryField { \".*\" { type " + type
                        + "; } }");
        return export("-time", "0");
    }

    @Test
    void namesStayTextAndInsideTheFolder() throws Exception {
        sample.write("0", sample.field("a<b>&'c", Field.Support.CELL, Field.Rank.SCALAR));
        export("-time", "0");
        assertThat(select("case_0/internal.vtu", "//CellData//@Name")).contains("a<b>&'c");
        Path boundary = sample.folder.resolve("constant/polyMesh/boundary");
        Disk.write(boundary, Files.readString(boundary).replace("left", "\"../../up\""));
        export("-excludeFields", ".*");
        assertThat(select("case_0.vtm", "//@file")).contains("case_0/boundary/%2E.%2F..%2Fup.vtp");
    }
}
