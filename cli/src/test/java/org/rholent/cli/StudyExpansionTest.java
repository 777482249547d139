package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From study files and templates to the variants' folders. */
class StudyExpansionTest {
    @TempDir
    Path temp;

    @Test
    void theFirstListChangesFastestAndListingWritesNothing() throws IOException {
        TestStudy study =
                TestStudy.of(temp, "a (1 2); fixed (7); b (x y z;);").template("f.template", "@!a!@ @!b!@ @!fixed!@");
        Cli result = study.run("-list", "-variants", "0-2, 5");
        assertThat(result.out().lines())
                .containsExactly(
                        "variant  a  b",
                        "0        1  x",
                        "1        2  x",
                        "2        1  y",
                        "5        2  z",
                        "6 variants in all");
        assertThat(result.err()).isEmpty();
        assertThat(temp.toFile().list()).hasSize(2);
    }

    @Test
    void methodFilesOverrideTheStudyWhichOverridesTheDefaults() throws IOException {
        TestStudy study = TestStudy.of(temp, "a (1 2); b (3); m ($a);")
                .write("default.parameter", "b 0; c 4.0; d 5; e $c;")
                .write("x.method", "d (6 7); a (8 9);")
                .template(
                        "default.parameter",
                        "c 0; g { description \"G\"; values { f { description \"F\"; default on; } } }")
                .template("f.template", "@!a!@ $!b!$ |-c-| @! d !@ @!e!@ @!f!@ @!m!@ @!caseName!@");
        assertThat(study.run(temp.resolve("x.method"), "-prepare").status()).isZero();
        assertThat(study.read(1, "f")).isEqualTo("9 3 4.0 6 4.0 on $a \"s.parameter_00001_template_copy_block\"\n");
        assertThat(study.variant(1).resolve("f.template")).doesNotExist();
    }

    @Test
    void groupsVaryTogetherAndListsMayBeLongOrNested() throws IOException {
        String many = IntStream.range(0, 100).mapToObj(i -> i + ".5").collect(Collectors.joining(" "));
        TestStudy study = TestStudy.of(
                        temp, "fluid ({ rho 1; g (0 /* up */ 1); } { rho 2; g (3 4); }); n (" + many + ");")
                .template("f.template", "@!rho!@ @!g!@ @!n!@");
        study.run("-prepare", "-variants", "198");
        assertThat(study.read(198, "f")).isEqualTo("1 (0 1) 99.5\n");
    }

    @Test
    void blocksNestAndLeaveNoLinesBehind() throws IOException {
        TestStudy study = TestStudy.of(temp, "a (p q r); b (u);").template("f.template", """
                |-----| #! a comment !#
                <!--(if a=="p")-->
                  <!--(if b != 'u')-->
                never
                  <!--(else)-->
                one
                  <!--(end)-->
                <!--(elif a=="q")-->
                two <!--(if b=="u")-->inline<!--(end)-->;
                <!--(end)-->
                """);
        study.run("-prepare");
        assertThat(study.read(0, "f")).isEqualTo("|-----| \none\n");
        assertThat(study.read(1, "f")).isEqualTo("|-----| \ntwo inline;\n");
        assertThat(study.read(2, "f")).isEqualTo("|-----| \n");
    }

    @Test
    void pythonDerivesParametersAndEvaluatesExpressions() throws IOException, InterruptedException {
        TestStudy.requirePython();
        TestStudy study = TestStudy.of(temp, "n (4 8); scheme (\"Gauss linear\"); flag (off); v ((1 2));")
                .template("derivedParameters.py", """
                        def spacing(values):
                            return 1 / values["n"]
                        assert "h" not in locals()
                        h = spacing(locals())
                        n = 2 * n
                        print("derived")
                        """)
                .template("f.template", """
                        $$ root = sqrt(n)
                        @!h!@ @!n!@ @!root!@ @!scheme.replace('"','')!@ |-[x * 2 for x in v]-|
                        <!--(for i, x in enumerate(v))-->
                        @!i!@:@!x!@<!--(if flag)--> on<!--(elif n > 8)--> fine<!--(end)-->
                        <!--(end)-->
                        """);
        assertThat(study.run("-prepare").err()).contains("python3 prints: derived");
        assertThat(study.read(1, "f")).isEqualTo("0.125 16 4.0 Gauss linear (2 4)\n0:1 fine\n1:2 fine\n");
        assertThat(study.read(1, "study.state")).contains("parameter.h=0.125\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "h = locals()['size']~derivedParameters.py:2: the study does not define the parameter 'size'",
                "h = size~derivedParameters.py:2: the study does not define the parameter 'size'",
                "h = 1 / (n - 4)~derivedParameters.py:2: ZeroDivisionError",
                "h = = 1~derivedParameters.py:2: SyntaxError",
                "error('too', 'coarse')~too coarse"
            })
    void aMistakeInPythonHasItsLine(String code, String message) throws IOException, InterruptedException {
        TestStudy.requirePython();
        Cli result = TestStudy.of(temp, "n (4);")
                .template("derivedParameters.py", "\n" + code)
                .run("-list");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "n (1);~x @!size!@~f.template:1:3: the study does not define the parameter 'size'",
                "n (1);~x @!n~f.template:1:3: '@!' is not closed",
                "n (1);~<!--(if n==\"a\")-->~f.template:1:1: this block is never closed",
                "n (1);~<!--(end)-->~f.template:1:1: this tag belongs to no",
                "n (1);~<!--(elsif n)-->~did you mean 'elif'",
                "n 1;~@!n!@~s.parameter:3:1: 'n' is not one list",
                "n (1, 2);~@!n!@~separate values by blanks",
                "n (0,5 0,25);~@!n!@~decimal comma",
                "n (a, b);~@!n!@~separate values by blanks",
                "n (1) m (2);~@!n!@~s.parameter:3:"
            })
    void badInputIsRefusedWithItsPlace(String values, String template, String message) throws IOException {
        TestStudy study = TestStudy.of(temp, values).template("f.template", template);
        Cli result = study.run("-prepare");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(study.variant(0)).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-variants 2", "-variants 1-0", "-variants a", "-mesh hex", "-jobs 0", "-list -slurm"})
    void badFlagsAreRefused(String flags) throws IOException {
        TestStudy study = TestStudy.of(temp, "n (1 2);");
        Cli result = study.run((Object[]) flags.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(flags.split(" ", -1)[0]);
        assertThat(study.variant(0)).doesNotExist();
    }

    @Test
    void aParameterWithoutEffectGetsAWarning() throws IOException {
        TestStudy study = TestStudy.of(temp, "endTime (2);")
                .write("default.parameter", "end_time 1;")
                .template("f.template", "endTime @!end_time!@;");
        assertThat(study.run("-list").err())
                .contains("s.parameter:3:1: no template uses 'endTime'", "did you mean 'end_time'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void filesFromWindowsAreRead(String charset) throws IOException {
        TestStudy study = TestStudy.of(temp, "");
        Files.write(
                temp.resolve("s.parameter"), "\uFEFFvalues\r\n{\r\nn (3); // µm\r\n}\r\n//G r 2\r\n".getBytes(charset));
        Files.write(temp.resolve(TestStudy.TEMPLATE + "f.template"), "\uFEFF@!n!@ µm\r\n@!r!@\r\n".getBytes(charset));
        study.run("-prepare");
        assertThat(study.read(0, "f")).isEqualTo("3 µm\n2\n");
    }

    @Test
    void theOldestLayoutIsFilledFromGeometryLines() throws IOException {
        new TestStudy(temp)
                .write("s.parameter", "values { N (5); }\n//G radius 0.4\n//Gone are the days\n")
                .write("drop/system/controlDict", "")
                .write("drop/0.org_blockMesh/U", "block")
                .write("drop/0.org_polyMesh/U", "poly")
                .write("drop/0.5/U", "a result")
                .write("drop/constant/caseSetup.preTemplate", "N @!N!@;")
                .write("drop/front/front.geoTemplate", "r = @!radius!@;\nMesh.RemeshAlgorithm = 1;")
                .run("-prepare", "-prefix", "p", "-o", temp.resolve("out"));
        Path variant = temp.resolve("out/p-s.parameter_00000_drop");
        assertThat(variant.resolve("constant/caseSetup")).hasContent("N 5;\nradius 0.4;");
        assertThat(variant.resolve("front/front.geo")).hasContent("r = 0.4;\n// Mesh.RemeshAlgorithm = 1;");
        assertThat(variant.resolve("0.org/U")).hasContent("block");
        assertThat(variant.toFile().list())
                .containsExactlyInAnyOrder("0.org", "constant", "front", "system", "study.state");
    }

    @Test
    void eachKindOfMeshExpandsOnlyItsOwnDictionary() throws IOException {
        TestStudy study = TestStudy.of(temp, "resolution (32); n_base (8);")
                .template("system/blockMeshDict.template", "N @!resolution!@;")
                .template("system/meshDict.cartesian.template", "@!resolution!@")
                .template("system/meshDict.poly.template", "@!surface!@");
        assertThat(study.run("-prepare", "-mesh", "hexrefined").status()).isZero();
        assertThat(temp.resolve("s.parameter_00000_template_copy_hexrefined/system/blockMeshDict"))
                .hasContent("N 8;");
        assertThat(study.run("-prepare", "-mesh", "cartesian").status()).isZero();
        assertThat(temp.resolve("s.parameter_00000_template_copy_cartesian/system/meshDict"))
                .hasContent("32");
        assertThat(study.run("-prepare", "-mesh", "poly").err()).contains("parameter 'surface'");
    }

    @Test
    void aFolderIsNeverOverwritten() throws IOException {
        TestStudy study = TestStudy.of(temp, "n (1);").template("f.template", "@!n!@");
        study.run("-prepare");
        Files.writeString(study.variant(0).resolve("f"), "edited");
        assertThat(study.run("-prepare").out()).contains("kept 1");
        TestStudy.of(temp, "n (2);");
        assertThat(study.run("-prepare").err()).contains("made from other values or templates", "-fresh");
        assertThat(study.read(0, "f")).isEqualTo("edited");
        study.run("-prepare", "-fresh");
        assertThat(study.read(0, "f")).isEqualTo("2\n");
        assertThat(Path.of(study.variant(0) + ".old1/f")).hasContent("edited");
    }

    @Test
    void aStateOfTheFirstFormatIsReadAndALaterOneRefused() throws IOException {
        TestStudy study = TestStudy.of(temp, "n (1);").template("f.template", "@!n!@");
        String file = temp.relativize(study.variant(0)) + "/study.state";
        study.write(file, """
                format=1
                inputs=52d6f600633311125b556d80dad37187
                later=unknown
                parameter.n=1
                seconds=2.5
                stage=done
                """);
        assertThat(study.run().out()).contains("was done before");
        assertThat(study.column("seconds")).containsExactly("2.5");
        assertThat(study.write(file, "format=2\n").run().err()).contains("from a later release");
        assertThat(study.write(file, "form").run().err()).contains("damaged");
    }
}
