package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.refused;
import static org.rholent.io.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.dict.DictionaryFile;
import org.rholent.io.dict.DictionaryReader;

class EditingTest {
    private static final String TEXT = """
            // head
            solvers
            {
              alpha.water { n 1; }
              "(U|k)"
              {
                  tolerance  /* abs */ 1e-6; // tight
              }
              p
              {
                  solver   PCG; // why
              }
            }
            // foot
            """;

    @TempDir
    Path folder;

    private Path path;
    private DictionaryFile file;

    @BeforeEach
    void create() {
        path = write(folder.resolve("fvSolution"), TEXT);
        file = new DictionaryFile(path);
    }

    @Test
    void pathsTakeDotsSlashesAndPatterns() {
        assertThat(file.entry("solvers.alpha.water.n").text()).isEqualTo("1");
        assertThat(file.entry("solvers/U/tolerance").text()).isEqualTo("1e-6");
        assertThat(file.entry("solvers.k.tolerance").text()).isEqualTo("1e-6");
        assertThat(file.keywords("solvers")).containsExactly("alpha.water", "\"(U|k)\"", "p");
    }

    @Test
    void setChangesOnlyTheValue() {
        file.setAll("solvers/\"(U|k)\"/tolerance=1e-9, solvers.alpha.water.n=(1 2)");
        assertThat(path).hasContent(TEXT.replace("1e-6", "1e-9").replace("n 1;", "n (1 2);"));
    }

    @Test
    void newEntriesFollowTheirNeighboursAndLeaveNoTraceWhenRemoved() {
        file.add("solvers/p/relTol", "0.1");
        assertThat(path).hasContent(TEXT.replace("// why\n", "// why\n      relTol   0.1;\n"));
        file.remove("solvers/p/relTol");
        assertThat(path).hasContent(TEXT);
        file.set("solvers/alpha.water/m", "2");
        assertThat(path).hasContent(TEXT.replace("n 1;", "n 1; m 2;"));
    }

    @Test
    void dictionariesAndValuesReplaceEachOther() {
        file.set("solvers/p/solver", "{ type GAMG; }");
        assertThat(file.entry("solvers/p/solver/type").text()).isEqualTo("GAMG");
        file.set("solvers/p/solver", "PCG");
        assertThat(path).hasContent(TEXT.replace("solver   PCG", "solver PCG"));
    }

    @Test
    void lineEndsLinksAndPermissionsSurvive() throws IOException {
        write(path, TEXT.replace("\n", "\r\n"));
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), path);
        new DictionaryFile(link).set("PISO", "{\n    n 2;\n}");
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(path)).endsWith("}\r\n\r\nPISO\r\n{\r\n    n 2;\r\n}\r\n// foot\r\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void boundaryFileIsEditedThroughItsList() {
        write(path, "2\n(\n    a\n    {\n        type patch;\n    }\n    b { type wall; }\n)\n");
        file.set("entry0.a.type", "empty");
        file.remove("entry0/b");
        assertThat(path).hasContent("1\n(\n    a\n    {\n        type empty;\n    }\n)\n");
        assertThat(file.entry("entry0/a/type").text()).isEqualTo("empty");
    }

    @Test
    void includedEntriesAreOverriddenHereAndNotRemoved() {
        write(folder.resolve("base"), "a { x 1; y 2; } z 1;");
        write(path, "z 0;\n#include \"base\"\n");
        file.set("a/x", "5");
        assertThat(file.json("a")).isEqualToIgnoringWhitespace("{\"x\": 5, \"y\": 2}");
        refused(() -> file.remove("a/y"), "base:1:10");
        List<String> warnings = new ArrayList<>();
        new DictionaryFile(path, DictionaryReader.of(folder).withWarnings(warnings::add)).set("z", "3");
        assertThat(warnings).singleElement().asString().contains("base:1:17", "overrides");
    }

    @Test
    void newEntryGoesBeforeABraceTooMany() {
        write(path, "a 1;\n}\n");
        file.set("b", "2");
        assertThat(path).hasContent("a 1;\n\nb 2;\n}\n");
    }

    @Test
    void refusedEditChangesNothing() {
        refused(() -> file.set("solvers/p/solver", "a; b c"), "not one value");
        refused(() -> file.set("solvers/p/solver", "(1 2"), "never closed");
        refused(() -> file.set("solvers/p/solver", "a // b"), "missing ';'");
        refused(() -> file.setAll("solvers/p/solver=x, b=0,5"), "names no entry");
        refused(() -> file.set("solver/p/x", "1"), "did you mean 'solvers'?");
        refused(() -> file.set("solvers/U/tolerance", "1"), "only the pattern");
        refused(() -> file.set("two words", "1"), "cannot be a keyword");
        refused(() -> file.add("solvers/p", "1"), "already there");
        refused(() -> file.remove("solvers/q"), "missing entry 'q'");
        assertThat(path).hasContent(TEXT);
        assertThat(folder.toFile().list()).containsExactly("fvSolution");
    }

    @Test
    void jsonMapsEveryKindOfValue() {
        write(path, "a; b \"q\\\"\"; c uniform (1 nan .5); d [ 0 1 0 0 0 ]; e 2{1}; f { }");
        assertThat(file.json("")).isEqualToIgnoringWhitespace("""
                {"a": null, "b": "q\\"", "c": ["uniform", [1, "nan", 0.5]], "d": "[0 1 0 0 0]", "e": [1, 1], "f": {}}""");
    }
}
