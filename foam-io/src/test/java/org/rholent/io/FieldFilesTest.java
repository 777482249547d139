package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.header;
import static org.rholent.io.Samples.refused;
import static org.rholent.io.Samples.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.PolyMesh;

class FieldFilesTest {
    private static final PolyMesh MESH = Samples.row(3);

    @TempDir
    Path folder;

    private Path file(String className, String internal, String boundary) {
        return write(
                folder.resolve("f"),
                header(className, "ascii") + "dimensions [m/s];\ninternalField " + internal + ";\nboundaryField {"
                        + boundary + "}");
    }

    @Test
    void nameBeatsGroupBeatsPattern() {
        Path file = file(
                "volScalarField",
                "uniform 1",
                "left { type a; } wall { type b; } solid { type c; } \".*\" { type d; }");
        assertThat(FieldFiles.read(file, MESH).patches())
                .extracting(PatchField::type)
                .containsExactly("a", "d", "c", "empty");
    }

    @Test
    void listsKeepTheirOwnRankThroughAWrite() {
        String mixed = "\".*\" { type mixed; valueFraction uniform 0.5; refValue $internalField; table { a (1 2); } }";
        Field field = FieldFiles.read(file("volVectorField", "uniform (1 2 3)", mixed), MESH);
        FieldFiles.write(field, folder.resolve("g"), Samples.BINARY);
        PatchField walls = FieldFiles.read(folder.resolve("g"), MESH).patches().get(2);
        assertThat(walls.lists().get("valueFraction")).hasSize(6).containsOnly(0.5);
        assertThat(walls.lists().get("refValue")).hasSize(18).startsWith(1, 2, 3, 1);
        assertThat(walls.entries().dict("table").entry("a").text()).isEqualTo("(1 2)");
        assertThat(folder.resolve("g")).content().contains("uniform (1 2 3);");
    }

    @ParameterizedTest
    @CsvSource({
        "volScalarField, nonuniform List<scalar> 3(2 2.0 2e0), 3, 6",
        "volScalarField, nonuniform 3{2}, 3, 6",
        "volScalarField, uniform 200 [cm/s], 3, 6",
        "volScalarField, uniform 1; referenceLevel 1, 3, 6",
        "surfaceScalarField, nonuniform (2 2), 2, 6",
        "pointScalarField, uniform 2, 16, 16"
    })
    void valuesAreExpandedToTheMesh(String className, String internal, int size, int wallSize) {
        Field field = FieldFiles.read(file(className, internal, "\".*\" { type t; value uniform 0; }"), MESH);
        assertThat(field.values()).hasSize(size).containsOnly(2);
        assertThat(field.patches().get(2).value()).hasSize(wallSize);
    }

    @ParameterizedTest
    @CsvSource({
        "volScalarField, nonuniform List<scalar> 2(1 2), 'f:3:39: count mismatch: 2 values for 3 cells'",
        "volScalarField, nonuniform List<scalar> 4(1 2 3), announces 4",
        "volScalarField, nonuniform List<scalar> 2000000000{1}, count mismatch",
        "volScalarField, uniform (1 2 3), expected a number",
        "volVectorField, uniform 1, 3 numbers in brackets",
        "volScalarField, 1, 'uniform'",
        "volScalarField, Uniform 1, did you mean 'uniform'?",
        "volScalarField, uniform 1 [m], wrong dimensions",
        "volScalarField, #codeStream { }, #codeStream",
        "volscalarField, uniform 1, did you mean 'volScalarField'?"
    })
    void misfitIsNamed(String className, String internal, String message) {
        refused(() -> FieldFiles.read(file(className, internal, "\".*\" { type t; }"), MESH), message);
    }

    @Test
    void checkFindsAllAtOnce() {
        Dictionary dict = Dictionary.read(file(
                "volScalarField",
                "uniform x",
                "Left { type t; } right { } walls { type cyclic; } sides { type slip; }"));
        List<String> found = new ArrayList<>();
        FieldFiles.check(dict, MESH, problem -> found.add(problem.getMessage()));
        assertThat(found).hasSize(5);
        assertThat(String.join("\n", found))
                .contains("'x'", "spelling of 'Left'", "missing entry 'type'", "patch 'walls'", "patch 'sides'");
    }
}
