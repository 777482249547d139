package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.refused;
import static org.rholent.io.Samples.write;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryReader;

class IncludeTest {
    @TempDir
    Path folder;

    private Dictionary read(String text) {
        return DictionaryReader.of(folder)
                .withEnvironment(
                        Map.of("WM_PROJECT_DIR", folder.resolve("OpenFOAM").toString(), "SPEED", "(1 0 0)"))
                .read(write(folder.resolve("system/dict"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#include \"../constant/set up\";",
                "# include \"./constant/set up\"",
                "#sinclude \"<constant>/set up\" #includeIfPresent \"absent\"",
                "#include \"$FOAM_CASE/constant/set up\"",
                "dir constant; #include \"<case>/${dir}/set up\""
            })
    void findsTheFile(String directive) {
        write(folder.resolve("constant/set up"), "FoamFile { class other; }\nradius 2;");
        Dictionary dict = read("FoamFile { class own; }" + directive + " a $radius;");
        assertThat(dict.label("a")).isEqualTo(2);
        assertThat(dict.entry("radius").location().toString()).endsWith("set up:2:1");
        assertThat(dict.header().word("class")).isEqualTo("own");
    }

    @Test
    void valuesComeFromOtherFilesAndTheEnvironment() {
        write(folder.resolve("system/other"), "a { b 3; }");
        write(folder.resolve("system/rows"), "(1 2) (3 4)");
        Dictionary dict = read("x $other!a/b; y #calc \"2*$other!a/b\"; t (#include \"rows\"); U $SPEED;");
        assertThat(dict.label("x") + dict.label("y")).isEqualTo(9);
        assertThat(dict.entry("t").value().scalars(2)).containsExactly(1, 2, 3, 4);
        assertThat(dict.vector("U")).containsExactly(1, 0, 0);
    }

    @Test
    void constraintTypesNeedNoInstallation() {
        Dictionary dict = read("internalField uniform 1; b { #includeEtc \"caseDicts/setConstraintTypes\" }")
                .dict("b");
        assertThat(dict.dict("processor").entry("value").text()).isEqualTo("uniform 1");
        refused(() -> read("#includeEtc \"caseDicts/other\""), "dict:1:1", "WM_PROJECT_DIR");
    }

    @Test
    void functionTemplatesTakeArguments() {
        write(
                folder.resolve("OpenFOAM/etc/caseDicts/postProcessing/a/probe"),
                "patch <name>; fields (); #includeEtc \"cfg\"");
        write(folder.resolve("OpenFOAM/etc/cfg"), "where $patch;");
        Dictionary dict = read(
                "#includeFunc probe(patch=inlet, U, p)\n#includeFunc probe\n(\n name=two,\n T\n)\n#includeFunc absent");
        assertThat(dict.dict("probe(patch=inlet,U,p)").words("fields")).containsExactly("U", "p");
        assertThat(dict.dict("probe(patch=inlet,U,p)").word("where")).isEqualTo("inlet");
        assertThat(dict.dict("two").word("field")).isEqualTo("T");
        refused(() -> dict.dict("absent"), "dict:7:1", "WM_PROJECT_DIR");
    }

    @Test
    void missingFileIsNamedWhereItIsIncluded() {
        write(folder.resolve("system/setUp"), "");
        refused(() -> read("\n#include \"setup\""), "dict:2:1", "'setUp'");
    }
}
