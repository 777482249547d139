package org.rholent.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryFile;
import org.rholent.io.dict.FoamFiles;
import org.rholent.io.surface.SurfaceFiles;

/** Files as editors on other systems save them. */
class SavedFilesTest {
    private static final String DICT =
            "FoamFile\n{\n    class dictionary;\n}\n// déjà vu, in µm\nradius 0.5; // m\nsub\n{\n"
                    + "    nu [0 2 -1 0 0] #calc \"2 * $radius\";\n    list (" + "1.5 ".repeat(200) + ");\n}\n";
    private static final String STL =
            "solid pièce\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid pièce\n";

    @TempDir
    Path folder;

    static Stream<Named<Function<String, byte[]>>> ways() {
        return Stream.of(
                Named.of("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
                Named.of("CR", text -> text.replace("\n", "\r").getBytes(UTF_8)),
                Named.of("UTF-8 mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
                Named.of("UTF-16LE", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
                Named.of("UTF-16BE", text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
                Named.of("UTF-16 without mark", text -> text.getBytes(UTF_16LE)),
                Named.of("Latin-1", text -> text.getBytes(ISO_8859_1)),
                Named.of("tabs", text -> text.replace(' ', '\t').getBytes(UTF_8)),
                Named.of("no-break spaces", text -> text.replace(' ', '\u00A0').getBytes(UTF_8)),
                Named.of(
                        "Latin-1 no-break spaces",
                        text -> text.replace(' ', '\u00A0').getBytes(ISO_8859_1)),
                Named.of("blank lines", text -> ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8)),
                Named.of("no last newline", text -> text.strip().getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void dictionaryMeansTheSameAndPrintsAsItWas(Function<String, byte[]> save) throws IOException {
        Path file = write(folder.resolve("my dict"), save.apply(DICT));
        assertThat(new DictionaryFile(file).json(""))
                .isEqualTo(new DictionaryFile(write(folder.resolve("clean"), DICT)).json(""));
        assertThat(FoamFiles.isFoamFile(file)).isTrue();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        FoamFiles.print(file, printed);
        assertThat(printed.toByteArray()).isEqualTo(save.apply(DICT));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void editKeepsEveryOtherByte(Function<String, byte[]> save) {
        Path file = write(folder.resolve("dict"), save.apply(DICT));
        new DictionaryFile(file).set("radius", "0.25");
        assertThat(file).hasBinaryContent(save.apply(DICT.replace("0.5", "0.25")));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void surfaceIsTheSame(Function<String, byte[]> save) {
        assertThat(SurfaceFiles.read(write(folder.resolve("a.STL"), save.apply(STL)))
                        .points())
                .containsExactly(0, 0, 0, 1.5, 0, 0, 0, 1, 0);
    }

    @Test
    void linesAreCountedWhateverEndsThem() {
        Dictionary dict = Dictionary.read(write(folder.resolve("dict"), "\uFEFFa 1;\r\nb 2;\r/* é */ c 3;"));
        assertThat(dict.entry("a").location().toString()).endsWith(":1:1");
        assertThat(dict.entry("c").location().toString()).endsWith(":3:9");
    }

    @Test
    void localeChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Samples.parse("a 1; #overwrite a #calc \"1.0/8\";")
                            .entry("a")
                            .text())
                    .isEqualTo("0.125");
            assertThat(Samples.parse("a (" + "INF ".repeat(100) + ");")
                            .entry("a")
                            .value()
                            .scalars(1))
                    .containsOnly(Double.POSITIVE_INFINITY);
        } finally {
            Locale.setDefault(before);
        }
    }
}
