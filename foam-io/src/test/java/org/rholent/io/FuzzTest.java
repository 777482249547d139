package org.rholent.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.rholent.io.Samples.header;
import static org.rholent.io.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryFile;
import org.rholent.io.dict.DictionaryReader;
import org.rholent.io.dict.FileHeader;
import org.rholent.io.dict.FoamFiles;
import org.rholent.io.dict.Value;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

/**
 * Damages sound files at random. A reader may accept the result or throw an InputException, and nothing else. For a
 * long run: {@code -Dfuzz.seconds=600 -Dfuzz.seed=N}. Inputs that fail are kept under {@code target/fuzz}.
 */
class FuzzTest {
    private static final int SHORT_RUN = 1500;
    private static final long SLOWEST_NANOS = 10_000_000_000L;
    private static final PolyMesh MESH = Samples.row(12);
    private static final String[] PIECES =
            ("( ) { } ; \" [ ] $ ${ $a $: $.. $! ! / // /* */ # #{ #} \\ , . - e 0 1 3 -1 0() 3{ 2147483647"
                            + " 2147483648 99999999999999999999 1e999 nan inf \0 \r \n \u00A0 \u00FF #if #ifeq #else #endif #calc #eval{ #neg"
                            + " #include #includeFunc #remove #default #codeStream #word ${{ }} :- $< > $[ List<scalar> List<label> List<bool> List<face>"
                            + " uniform nonuniform binary ascii label=64 FoamFile POINTS POLYGONS CELLS FIELD METADATA BINARY 5.1 facet solid f v")
                    .split(" ");
    private static final List<String> DICTIONARIES = List.of(
            "FoamFile { class dictionary; } a 2; v (1 2 3); d { x $a; \"(p|U).*\" { y $..x; z ${d.x:-3}; } } e { $d; w #neg $:a; }\n"
                    + "l 2 ( n { $d; } m { k 3{1}; } ); #include \"other\" u nu [m^2/s] 1; q $other!o/p; #remove (u \"q.*\") $a { }",
            """
            a 2.5; v (1 2 3); b #calc "int($a*2)/3 + mag($<vector>v ^ vector(0,1,0)) > 1 ? pow($a, 2) : $v[1]";
            #if #eval{ ${a} > 1 && !(sin($[(scalar)a]) == 0) } c ${{ $a % 2 }}; #elif $a #else #endif #ifeq $a x #endif
            f { #includeFunc other(a=$a, U) } s #codeStream { code #{ x #}; }; #default a #word "x$a"; t [0 1 $a 0 0];
            """,
            "a List<vector> 40(" + "(1 -2.5e3 nan) ".repeat(40) + "); d (" + "3(0 1 2) /* c */ ".repeat(40)
                    + "); 2 ( n { t 1; } m { } )");

    @TempDir
    Path folder;

    private final List<Target> targets = new ArrayList<>();

    private record Target(String name, String sound, Consumer<Path> reader) {}

    @Test
    void readersOnlyEverRefuse() throws IOException {
        addTargets();
        long seconds = Long.getLong("fuzz.seconds", 0);
        Random random = new Random(Long.getLong("fuzz.seed", 1));
        Map<String, Path> failures = new TreeMap<>();
        assertTimeoutPreemptively(Duration.ofSeconds(seconds + 120), () -> {
            long end = System.nanoTime() + seconds * 1_000_000_000L;
            int inputs = 0;
            while (seconds > 0 ? System.nanoTime() < end : inputs < SHORT_RUN) {
                Target target = targets.get(random.nextInt(targets.size()));
                byte[] input = damage(target.sound(), random).getBytes(ISO_8859_1);
                String failure = failure(target, input);
                if (failure != null && !failures.containsKey(failure)) {
                    failures.put(failure, write(Path.of("target/fuzz", failures.size() + "-" + target.name()), input));
                }
                inputs++;
            }
            System.out.println("Fuzzed " + inputs + " inputs");
        });
        assertThat(failures).isEmpty();
    }

    private String failure(Target target, byte[] input) {
        long start = System.nanoTime();
        try {
            orRefusal(() -> target.reader().accept(write(folder.resolve(target.name()), input)));
        } catch (RuntimeException | Error crash) {
            List<StackTraceElement> frames = List.of(crash.getStackTrace());
            return crash.getClass() + " at "
                    + frames.stream()
                            .filter(frame -> frame.getClassName().startsWith("org.rholent"))
                            .findFirst();
        }
        return System.nanoTime() - start > SLOWEST_NANOS ? "slow " + target.name() : null;
    }

    private static void orRefusal(Runnable step) {
        try {
            step.run();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).contains("; ");
        }
    }

    private String damage(String sound, Random random) {
        StringBuilder text = new StringBuilder(sound);
        for (int changes = 1 + random.nextInt(1 + random.nextInt(6)); changes > 0 && text.length() > 0; changes--) {
            // Counts and headers stand near the start.
            int at = random.nextInt(random.nextInt(4) == 0 ? Math.min(300, text.length()) : text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(1 + random.nextInt(30)));
            String piece = PIECES[random.nextInt(PIECES.length)];
            String other = targets.get(random.nextInt(targets.size())).sound();
            int from = random.nextInt(other.length());
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                case 4 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
                case 5 -> text.insert(at, text.substring(at, end).repeat(1 << random.nextInt(11)));
                case 6 -> text.insert(at, other, from, Math.min(other.length(), from + random.nextInt(60)));
                case 7 -> text.replace(at, end, piece);
                case 8 -> text.insert(at, piece);
                default -> {
                    int blank = Math.max(0, text.indexOf(" ", at));
                    int next = random.nextBoolean() ? blank : Math.max(blank, text.indexOf(" ", blank + 1));
                    text.replace(blank, next, " " + piece);
                }
            }
        }
        return text.toString();
    }

    private void addTargets() throws IOException {
        write(folder.resolve("other"), "o { p 1; }");
        for (String text : DICTIONARIES) {
            targets.add(new Target("dict", text, FuzzTest::readDictionary));
            targets.add(new Target("dict", text, FuzzTest::editDictionary));
        }
        String field =
                header("volVectorField", "ascii") + "dimensions [0 1 -1 0 0]; internalField nonuniform List<vector> 12("
                        + "(1.000001 2.000002 3.00003)".repeat(12)
                        + "); boundaryField { left { type a; value uniform (0 0 0); f nonuniform 1{2}; } \".*\" { type b; } }";
        TriSurface strip = new TriSurface(
                MESH.points(), IntStream.range(0, 18).map(i -> i / 3 + i % 3).toArray());
        for (WriteOptions options : List.of(Samples.ASCII, Samples.BINARY)) {
            Path sound = folder.resolve("sound" + options.binary());
            MeshFiles.write(MESH, sound, options);
            MeshFiles.writeZones(
                    List.of(new Zone("z", Zone.Kind.FACE, new int[] {1, 2})), Zone.Kind.FACE, sound, options);
            FoamFiles.convert(write(sound.resolve("U"), field), sound.resolve("U"), options);
            for (String name : List.of("points", "faces", "owner", "neighbour", "boundary")) {
                add(
                        sound,
                        name,
                        file -> MeshFiles.read(
                                part -> Dictionary.read(part.equals(name) ? file : sound.resolve(part))));
            }
            add(sound, "faceZones", file -> MeshFiles.readZones(folder, Zone.Kind.FACE, MESH));
            add(sound, "U", file -> FieldFiles.write(FieldFiles.read(file, MESH), folder.resolve("out"), options));
            for (String name : List.of("U", "faces", "faceZones")) {
                add(
                        sound,
                        name,
                        file -> FoamFiles.convert(
                                file, folder.resolve("out"), new WriteOptions(!options.binary(), 6, false)));
                add(sound, name, FuzzTest::readDictionary);
            }
            for (String name : List.of("s.stl", "s.vtk", "s.obj", "s.stl.gz")) {
                SurfaceFiles.write(strip, sound.resolve(name), options.binary());
                add(sound, name, SurfaceFiles::read);
            }
        }
        String vtk = """
                # vtk DataFile Version 5.1

                ASCII DATASET UNSTRUCTURED_GRID FIELD f 1 t 1 1 float 0
                POINTS 4 float 0 0 0 1 0 0 1 1 0 0 1 0 METADATA
                x

                CELLS 3 8
                OFFSETS int 0 4 8 CONNECTIVITY int 0 1 2 3 0 1 2 3 CELL_TYPES 2
                7 6
                """;
        targets.add(new Target("s.vtk", vtk, SurfaceFiles::read));
        for (String item : List.of("3(10 200 3000)\n", "(0.5 -1e-3 2)\n", "123456\n")) {
            targets.add(new Target("long", "4000(" + item.repeat(4000) + ")", FuzzTest::decodeLongList));
        }
        String rows = header("faceList", "binary") + "2(2(\1\0\0\0\2\0\0\0) 1(\3\0\0\0))";
        targets.add(
                new Target("rows", rows, file -> Dictionary.read(file).data().forEach(list -> list.labelLists())));
        String block = header("labelList", "ascii") + "2(1 2)";
        String collated = header("decomposedBlockData", "binary") + block.length() + "(" + block + ") 4(1(3))";
        targets.add(new Target(
                "collated",
                collated,
                file -> DictionaryReader.of(folder).readBlock(file, 1).data().forEach(list -> list.labels())));
    }

    private void add(Path sound, String name, Consumer<Path> reader) throws IOException {
        reader.accept(Files.write(folder.resolve(name), Files.readAllBytes(sound.resolve(name))));
        targets.add(new Target(name, Files.readString(sound.resolve(name), ISO_8859_1), reader));
    }

    /** Whatever the tuned readers accept, the parser reads in the same way token by token. */
    private static void decodeLongList(Path file) {
        for (Value list : Dictionary.read(file).data()) {
            orRefusal(() -> assertThat(list.labels())
                    .isEqualTo(list.items().stream().mapToInt(Value::label).toArray()));
            orRefusal(() -> assertThat(list.scalars(3))
                    .isEqualTo(list.items().stream()
                            .flatMapToDouble(item -> Arrays.stream(item.vector()))
                            .toArray()));
            orRefusal(() -> assertThat(list.labelLists()[1])
                    .isEqualTo(list.items().stream()
                            .flatMapToInt(item -> Arrays.stream(item.labels()))
                            .toArray()));
        }
    }

    private static void readDictionary(Path file) {
        FileHeader.of(file);
        FoamFiles.checkSyntax(file, problem -> {}, suspicion -> {});
        DictionaryReader lenient = DictionaryReader.around(file)
                .withEnvironment(Map.of("WM_PROJECT_DIR", "none"))
                .withProblems(problem -> {});
        Dictionary dict = lenient.read(file);
        for (String key : List.of("a", "b", "t", "u", "v")) {
            orRefusal(() -> dict.dimensioned(key, Dimensions.NONE));
            orRefusal(() -> dict.vector(key));
            orRefusal(() -> dict.words(key));
        }
        orRefusal(() -> new DictionaryFile(file, lenient).expanded());
        new DictionaryFile(file, lenient).json("");
    }

    /** A file that could be parsed before an edit can be parsed after it. */
    private static void editDictionary(Path file) {
        List<InputException> problems = new ArrayList<>();
        FoamFiles.checkSyntax(file, problems::add, suspicion -> {});
        boolean sound = problems.isEmpty();
        DictionaryFile dict = new DictionaryFile(
                file, DictionaryReader.around(file).withEnvironment(Map.of("WM_PROJECT_DIR", "none")));
        orRefusal(() -> dict.set("d/x", "{ a 1; }"));
        orRefusal(() -> dict.add("entry0/k", "{ }"));
        orRefusal(() -> dict.set("fresh", "1"));
        orRefusal(() -> dict.remove("a"));
        FoamFiles.checkSyntax(file, problems::add, suspicion -> {});
        assertThat(problems.isEmpty() || !sound).isTrue();
    }
}
