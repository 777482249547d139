package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.parse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.file.PathUtils;
import org.rholent.io.dict.DictionaryFile;
import org.rholent.io.dict.FoamFiles;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

class RoundTripTest {
    private Path folder;

    @BeforeProperty
    void createFolder() throws IOException {
        folder = Files.createTempDirectory("rholent");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    /** Any bit pattern, or a number of ordinary size, or one with few digits, which often lies near a rounding tie. */
    private static double[] numbers(Random random, int count) {
        return DoubleStream.generate(() -> switch (random.nextInt(3)) {
                    case 0 -> Double.longBitsToDouble(random.nextLong());
                    case 1 -> random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10);
                    default -> Double.parseDouble(random.nextInt(20_000) + "5e" + (random.nextInt(12) - 8));
                })
                .filter(Double::isFinite)
                .limit(count)
                .toArray();
    }

    @Property(seed = "1", tries = 200)
    void numbersPrintAsInC(@ForAll long seed, @ForAll @IntRange(min = 1, max = 17) int digits) {
        for (double value : numbers(new Random(seed), 100)) {
            assertThat(Double.parseDouble(Numbers.shortest(value))).isEqualTo(value);
            BigDecimal exact = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
            int exponent = exact.precision() - exact.scale() - 1;
            String text = Numbers.general(value, digits);
            assertThat(new BigDecimal(text)).isEqualByComparingTo(exact);
            assertThat(text)
                    .matches(
                            exponent < -4 || exponent >= digits
                                    ? "-?\\d(\\.\\d*[1-9])?e[+-]\\d{2,3}"
                                    : "-?\\d+(\\.\\d*[1-9])?");
        }
    }

    @Property(seed = "2", tries = 40)
    void meshesComeBack(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 1500) int cells,
            @ForAll boolean binary,
            @ForAll boolean gzip) {
        PolyMesh mesh = Samples.row(cells);
        System.arraycopy(numbers(new Random(seed), mesh.points().length), 0, mesh.points(), 0, mesh.points().length);
        MeshFiles.write(mesh, folder, new WriteOptions(binary, 17, gzip));
        PolyMesh read = MeshFiles.read(folder);
        assertThat(new Object[] {
                    read.points(), read.faceStart(), read.facePoints(), read.owner(), read.neighbour(), read.patches()
                })
                .isEqualTo(new Object[] {
                    mesh.points(), mesh.faceStart(), mesh.facePoints(), mesh.owner(), mesh.neighbour(), mesh.patches()
                });
    }

    @Property(seed = "3", tries = 50)
    void fieldsComeBackThroughBothFormats(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int cells,
            @ForAll Field.Rank rank,
            @ForAll boolean onFaces,
            @ForAll boolean binary) {
        Random random = new Random(seed);
        PolyMesh mesh = Samples.row(cells);
        double[] values = numbers(random, rank.components() * (onFaces ? cells - 1 : cells));
        double[] onWalls = numbers(random, rank.components() * 2 * cells);
        onWalls[0] = random.nextBoolean() ? Double.NaN : Double.NEGATIVE_INFINITY;
        List<PatchField> patches = mesh.patches().stream()
                .map(patch -> new PatchField(
                        patch.name(),
                        patch.type(),
                        patch.type().equals("wall") ? Map.of("value", onWalls) : Map.of(),
                        Map.of()))
                .toList();
        Path file = folder.resolve("f");
        FieldFiles.write(
                new Field(
                        "f",
                        onFaces ? Field.Support.FACE : Field.Support.CELL,
                        rank,
                        Dimensions.of(0, 0.5, -1, 0, 0),
                        values,
                        patches),
                file,
                new WriteOptions(binary, 17, false));
        for (int pass = 0; pass < 2; pass++) {
            Field read = FieldFiles.read(file, mesh);
            assertThat(read.values()).isEqualTo(values);
            assertThat(read.patches().get(2).value()).isEqualTo(onWalls);
            assertThat(read.dimensions().length()).isEqualTo(0.5);
            FoamFiles.convert(file, file, new WriteOptions(!binary, 17, true));
        }
    }

    @Property(seed = "4", tries = 60)
    void surfacesComeBack(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int triangles,
            @ForAll("surfaceNames") String name,
            @ForAll boolean binary) {
        double[] points = new Random(seed)
                .doubles(3L * (triangles + 2))
                .map(x -> binary ? (float) x : x)
                .toArray();
        int[] strip = IntStream.range(0, 3 * triangles)
                .map(corner -> corner / 3 + corner % 3)
                .toArray();
        SurfaceFiles.write(new TriSurface(points, strip), folder.resolve(name), binary);
        TriSurface read = SurfaceFiles.read(folder.resolve(name));
        assertThat(read.points()).isEqualTo(points);
        assertThat(read.triangles()).isEqualTo(strip);
    }

    @Provide
    Arbitrary<String> surfaceNames() {
        return Arbitraries.of("s.stl", "s.stl.gz", "s.vtk", "s.obj");
    }

    @Property(seed = "5", tries = 150)
    void dictionariesPrintAsWrittenAndExpandToTheSameMeaning(@ForAll("dictionaries") String text) throws IOException {
        Path file = Samples.write(folder.resolve("d"), text);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        FoamFiles.print(file, printed);
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualTo(text);
        String meaning = new DictionaryFile(file).json("");
        assertThat(new DictionaryFile(Samples.write(file, parse(text).toString())).json(""))
                .isEqualTo(meaning);
    }

    @Property(seed = "6", tries = 200)
    void anEditChangesOneEntry(@ForAll("dictionaries") String text, @ForAll("values") String value) {
        DictionaryFile file = new DictionaryFile(Samples.write(folder.resolve("d"), text));
        file.set("added", value);
        assertThat(file.entry("added").text())
                .isEqualTo(parse("a " + value + ";").entry("a").text());
        file.remove("added");
        assertThat(file.expanded()).isEqualTo(parse(text).toString());
    }

    @Provide
    Arbitrary<String> values() {
        Arbitrary<String> token = Arbitraries.of(
                "1", "-2.5e-3", "word", "div(a,b)", "\"a \\\" // b\"", "[0 1 0 0 0]", "#{ } #}", "2{1}", "2(1 2)", "é");
        return Arbitraries.recursive(
                () -> token,
                inner -> Arbitraries.oneOf(
                        token, inner.list().ofMaxSize(4).map(items -> "(" + String.join(" ", items) + ")")),
                0,
                3);
    }

    @Provide
    Arbitrary<String> dictionaries() {
        Arbitrary<String> key = Arbitraries.of("a", "b.c", "div(phi,U)", "\"(x|y).*\"");
        Arbitrary<String> gap = Arbitraries.of(" ", "\t", "\r\n", "\n\n", " /* ; } */ ", " // \" {\n", "\u00A0");
        Arbitrary<String> entry = Combinators.combine(key, gap, values(), gap).as((k, a, v, b) -> k + a + v + ";" + b);
        return Arbitraries.recursive(
                        () -> entry,
                        inner -> Arbitraries.oneOf(
                                entry,
                                Combinators.combine(key, gap, inner.list().ofMaxSize(4))
                                        .as((k, g, body) -> k + g + "{" + String.join("", body) + "}")),
                        0,
                        3)
                .list()
                .ofMaxSize(5)
                .map(entries -> String.join("", entries));
    }
}
