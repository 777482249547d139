package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.header;
import static org.rholent.io.Samples.parse;
import static org.rholent.io.Samples.refused;
import static org.rholent.io.Samples.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryFile;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.surface.SurfaceFiles;

/** This module's tests run with a heap of 256 MB. */
class LimitsTest {
    @TempDir
    Path folder;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @Test
    void nestingIsLimited() {
        assertThat(parse("a{".repeat(190) + "}".repeat(190)).has("a")).isTrue();
        refused(() -> parse("a{".repeat(100_000)), "nesting");
        refused(() -> parse("a " + "(".repeat(100_000)), "nesting");
        refused(() -> parse("a" + "(".repeat(100_000)), "nesting");
        refused(() -> parse("a " + "#neg ".repeat(100_000)), "nesting");
        refused(() -> parse("a " + "${".repeat(100_000)), "nesting");
        refused(() -> parse("a0 1;" + lines(1000, i -> "a" + i + " ($a" + (i - 1) + ");")), "nesting");
        refused(() -> parse("a #calc \"" + "(".repeat(100_000) + "\";").scalar("a"), "limit");
    }

    @Test
    void expansionIsLimited() {
        refused(() -> parse("a0 x;" + lines(60, i -> "a" + i + " $a" + (i - 1) + " $a" + (i - 1) + ";")), "limit");
        refused(() -> parse("a0 x;" + lines(60, i -> "a" + i + " ($a" + (i - 1) + " $a" + (i - 1) + ");")), "limit");
        refused(
                () -> parse(
                        "a0 {}" + lines(60, i -> "a" + i + " { x { $a" + (i - 1) + "; } y { $a" + (i - 1) + "; } }")),
                "limit");
        refused(
                () -> parse("a0 x;" + lines(60, i -> "a" + i + " #word \"$a" + (i - 1) + "$a" + (i - 1) + "\";")),
                "limit");
        refused(() -> new DictionaryFile(write(folder.resolve("a"), "a 9999999{9999999{1}};")).json(""), "limit");
    }

    @Test
    void includesAreLimited() {
        write(folder.resolve("a"), "#include \"b\"");
        refused(() -> Dictionary.read(write(folder.resolve("b"), "#include \"./a\"")), "cycle: b -> a -> b");
        for (int i = 0; i < 60; i++) {
            write(folder.resolve("f" + i), ("#sinclude \"f" + (i + 1) + "\"\n").repeat(2));
        }
        refused(() -> Dictionary.read(folder.resolve("f0")), "includes nest deeper");
        refused(() -> Dictionary.read(folder.resolve("f20")), "limit");
    }

    @Test
    void patternsAreLimited() {
        refused(() -> parse("\"(.*a){30}\" 1;").has("a".repeat(40) + "b"), "sample:1:1", "limit");
    }

    @Test
    void gzipRatioIsLimited() throws IOException {
        Path member = folder.resolve("member");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(member))) {
            out.write(" ".repeat(1 << 23).getBytes(StandardCharsets.UTF_8));
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve("bomb.gz"))) {
            for (int i = 0; i < 500; i++) {
                Files.copy(member, out);
            }
        }
        refused(() -> Dictionary.read(folder.resolve("bomb")), "bomb.gz", "gunzip");
    }

    @Test
    void countsThatTheFileCannotHoldAreRefused() {
        Path file = folder.resolve("points");
        refused(() -> MeshFiles.readPoints(write(file, "2000000000((0 0 0))")), "count mismatch");
        refused(() -> MeshFiles.readPoints(write(file, "2000000000{(0 0 0)}")), "limit");
        refused(
                () -> MeshFiles.readPoints(
                        write(file, header("vectorField", "binary") + "999999999999999999999(\0\0)")),
                "truncated");
        String vtk = "# vtk DataFile Version 2.0\nx\nASCII\nDATASET POLYDATA\nPOLYGONS 2000000000 2000000000\n";
        refused(() -> SurfaceFiles.read(write(folder.resolve("a.vtk"), vtk)), "more than the file could hold");
        refused(() -> SurfaceFiles.read(write(folder.resolve("a.stl"), "x".repeat(90))), "truncated");
    }

    @Test
    void manyKeysFit() {
        Dictionary dict = parse(
                "k0 7; base { a 1; }" + lines(100_000, i -> "k" + i + " $k" + (i - 1) + "; d" + i + " { $base; }"));
        assertThat(dict.label("k100000")).isEqualTo(7);
        assertThat(dict.entries()).allMatch(entry -> entry.location().line() > 0);
    }

    @Test
    void positionsReachBeyondFourGigabytes() throws IOException {
        Path file = folder.resolve("sparse");
        long count = 600_000_000;
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.writeBytes(header("dictionary", "binary") + "big List<scalar> " + count + "(");
            out.seek(out.getFilePointer() + 8 * count);
            out.writeBytes("); after (" + "2.5 ".repeat(100) + ");");
        }
        Dictionary dict = Dictionary.read(file);
        assertThat(dict.entry("big").values().get(1).size()).isEqualTo(count);
        assertThat(dict.entry("after").value().scalars(1)).hasSize(100).containsOnly(2.5);
    }
}
