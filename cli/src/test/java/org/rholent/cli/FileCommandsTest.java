package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.FieldFiles;

class FileCommandsTest {
    @TempDir
    Path folder;

    private Path write(String name, String className, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(
                file,
                "FoamFile { version 2.0; format ascii; class " + className + "; object " + file.getFileName() + "; }\n"
                        + body);
    }

    private void replace(String name, String old, String changed) throws IOException {
        Files.writeString(
                folder.resolve(name), Files.readString(folder.resolve(name)).replace(old, changed));
    }

    @BeforeEach
    void createCase() throws IOException {
        write("system/controlDict", "dictionary", """
                deltaT 0.5; // seconds
                endTime #calc "4*$deltaT";
                startFrom startTime; startTime 0; writeControl timeStep; writeInterval 1; writeFormat ascii;
                """);
        write(
                "system/fvSchemes",
                "dictionary",
                "ddtSchemes {} gradSchemes {} divSchemes {} laplacianSchemes {} interpolationSchemes {} snGradSchemes {}");
        write("system/fvSolution", "dictionary", "a 1;\nb 2;\n");
        write("system/blockMeshDict", "dictionary", """
                vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));
                blocks (hex (0 1 2 3 4 5 6 7) (6 5 4) simpleGrading (1 2 3));
                boundary (lid { type wall; faces ((4 5 6 7)); });
                defaultPatch { name rest; type patch; }
                """);
        write("0/U", "volVectorField", """
                dimensions [0 1 -1 0 0 0 0];
                internalField uniform (0 0 0);
                boundaryField { lid { type noSlip; } rest { type zeroGradient; } #includeEtc "caseDicts/setConstraintTypes" }
                """);
    }

    @Test
    void foamDictionaryPrintsQueriesAndEdits() throws IOException {
        Path file = folder.resolve("system/controlDict");
        String written = Files.readString(file);
        assertThat(Cli.succeed("foamDictionary", file).out()).isEqualTo(written);
        assertThat(Cli.succeed("foamDictionary", "-expand", file).out())
                .containsPattern("endTime +2;")
                .doesNotContain("//");
        assertThat(Cli.succeed("foamDictionary", "-keywords", file).out().lines())
                .startsWith("FoamFile", "deltaT");
        Cli.succeed("foamDictionary", "-case", folder, "system/controlDict", "-entry", "deltaT", "-set", "-0.25");
        assertThat(file).hasContent(written.replace("0.5", "-0.25"));
        assertThat(Cli.succeed("foamDictionary", file, "-entry", "endTime", "-value")
                        .out()
                        .strip())
                .isEqualTo("-1");
        Cli.succeed("foamDictionary", file, "-entry", "g", "-add", "(0 0 -9.81)");
        assertThat(Cli.succeed("foamDictionary", file, "-entry", "g", "-json")
                        .out()
                        .strip())
                .isEqualTo("[0, 0, -9.81]");
        Cli.succeed("foamDictionary", file, "-entry", "g", "-remove");
        assertThat(Cli.run("foamDictionary", file, "-entry", "g").status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(Cli.run("foamDictionary", file, "-remove").err()).contains("need -entry");
    }

    @Test
    void checkPassesASoundCaseAndWritesNothing() {
        assertThat(Cli.succeed("check", folder).out()).contains("no problems").doesNotContain("warning");
        assertThat(folder.resolve("constant")).doesNotExist();
    }

    @Test
    void checkListsAllProblemsAtOnce() throws IOException {
        replace("system/fvSolution", "a 1;", "a 1");
        replace("0/U", "[0 1 -1", "[0 2 -1");
        replace("0/U", "lid", "top");
        write("constant/transportProperties", "dictionary", "nu [0 1 0 0 0] 1;\nrho 0,5;\nsigma $tension;");
        Cli result = Cli.run("check", folder);
        assertThat(result.status()).isEqualTo(ExitStatus.FOUND);
        assertThat(result.out())
                .contains(
                        "fvSolution:2:4: missing ';'",
                        "U:2:12: 'U' has the wrong dimensions",
                        "no entry for the mesh's patch 'lid'",
                        "no patch or group 'top'",
                        "transportProperties:2:4: 'nu' has the wrong dimensions",
                        "transportProperties:3:5: '0,5' has a decimal comma",
                        "transportProperties:4:7: undefined macro",
                        "6 problems, 1 warning");
    }

    @Test
    void syntaxCheckResolvesNothingAndPassesOverOtherFiles() throws IOException {
        write("system/fragment", "dictionary", "a $elsewhere; #include \"absent\"");
        write("system/blockMeshDict.m4", "dictionary", "define(");
        Files.writeString(folder.resolve("Allrun"), "#!/bin/sh\n(");
        assertThat(Cli.succeed("check", "-syntax", folder).out())
                .contains("Checked 6 files, and passed over 1 template");
        write("0/p", "volScalarField", "internalField nonuniform List<scalar> 3(1 2);");
        assertThat(Cli.run("check", "-syntax", folder).out()).contains("p:2:39: count mismatch");
        assertThat(Cli.run("check", folder.resolve("absent")).status()).isEqualTo(ExitStatus.BAD_INPUT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "binary"})
    @Tag("reference")
    void openFoamReadsOurFilesAndWeReadItsParts(String format) throws Exception {
        replace("system/controlDict", "#calc \"4*$deltaT\"", "2");
        replace("system/controlDict", "writeFormat ascii", "writePrecision 17; writeFormat " + format);
        write("system/decomposeParDict", "dictionary", "numberOfSubdomains 3; method simple; coeffs { n (3 1 1); }");
        Cli.succeed("blockMesh", "-case", folder);
        FoamCase whole = FoamCase.open(folder);
        var velocity = whole.latest().field("U");
        Arrays.setAll(velocity.values(), i -> i / 7.0);
        FieldFiles.write(velocity, folder.resolve("0/U"), whole.writeOptions());
        assertThat(Outside.openFoam(folder, "checkMesh")).contains("Mesh OK");
        assertThat(Outside.openFoam(folder, "foamToVTK")).containsPattern("volVector +: U");
        for (String handler : List.of("collated", "uncollated")) {
            Outside.openFoam(folder, "decomposePar", "-force", "-fileHandler", handler);
            double[] joined = new double[velocity.values().length];
            for (FoamCase part : FoamCase.open(folder).processors()) {
                int[] cells = part.meshLabels("cellProcAddressing", null);
                double[] values = part.latest().field("U").values();
                for (int cell = 0; cell < cells.length; cell++) {
                    System.arraycopy(values, 3 * cell, joined, 3 * cells[cell], 3);
                }
            }
            assertThat(joined).as(handler).isEqualTo(velocity.values());
        }
    }
}
