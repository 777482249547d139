package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryFile;
import org.rholent.io.dict.DictionaryReader;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.FoamFiles;
import org.rholent.io.dict.Value;

/**
 * Debian's example cases, with Debian's foamDictionary as the judge. {@code -Dexamples.every=1} compares all their
 * files in place of a sample, and {@code -Dexamples.more=DIR} also prints the files of another release.
 */
@Tag("reference")
class OpenFoamExamplesTest {
    private static final Path EXAMPLES = Path.of("/usr/share/doc/openfoam-examples/examples");
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "WM_PROJECT_DIR", Outside.OPENFOAM.toString(), "FOAM_API", "1912", "FOAM_EXECUTABLE", "foamDictionary");

    @BeforeAll
    static void requireExamples() {
        Outside.require(Files.isDirectory(EXAMPLES), "openfoam-examples");
    }

    @Test
    void syntaxCheckRejectsOnlyWhatOpenFoamShipsAsBroken() {
        List<String> lines = Cli.run("check", "-syntax", EXAMPLES)
                .out()
                .lines()
                .filter(line -> !line.startsWith("warning: "))
                .toList();
        assertThat(lines.get(lines.size() - 1)).matches("Checked 6\\d\\d\\d files.*");
        assertThat(lines.subList(0, lines.size() - 1))
                .isNotEmpty()
                .allMatch(line -> line.contains("/IO/dictionary/fatal-"));
    }

    @Test
    void printingGivesTheSameBytes() throws IOException {
        List<Path> files = foamFiles(EXAMPLES);
        if (System.getProperty("examples.more") != null) {
            files.addAll(foamFiles(Path.of(System.getProperty("examples.more"))));
        }
        for (Path file : files) {
            ByteArrayOutputStream printed = new ByteArrayOutputStream();
            FoamFiles.print(file, printed);
            assertThat(printed.toByteArray()).as("%s", file).isEqualTo(unpacked(file));
        }
        System.out.println("Printed " + files.size() + " files");
        assertThat(files).hasSizeGreaterThan(6500);
    }

    @Test
    void expansionMeansWhatOpenFoamsMeans(@TempDir Path copy) throws Exception {
        // Debian packs the larger files, which OpenFOAM's #include does not always see through.
        try (Stream<Path> all = Files.walk(EXAMPLES)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path target = copy.resolve(EXAMPLES.relativize(file).toString().replaceFirst("\\.gz$", ""));
                Files.createDirectories(target.getParent());
                Files.write(target, unpacked(file));
            }
        }
        List<Path> files = foamFiles(copy);
        List<String> differences = new ArrayList<>();
        int compared = 0;
        for (int i = Integer.getInteger("examples.first", 0);
                i < files.size();
                i += Integer.getInteger("examples.every", 13)) {
            Path file = files.get(i);
            String theirs = expandedByOpenFoam(file);
            if (theirs != null) {
                compared++;
                String difference = difference(file, theirs);
                if (!difference.isEmpty()) {
                    differences.add(copy.relativize(file) + ": " + difference + "\n");
                }
            }
        }
        System.out.println("Compared " + compared + " expansions");
        assertThat(compared).isGreaterThan(100);
        assertThat(differences).isEmpty();
    }

    private static String difference(Path file, String theirs) {
        try {
            DictionaryReader reader = DictionaryReader.of(caseOf(file)).withEnvironment(ENVIRONMENT);
            String ours = meaning(reader.parse(new DictionaryFile(file, reader).expanded(), file));
            String expected = meaning(reader.parse(theirs, file));
            int same = 0;
            while (same < Math.min(ours.length(), expected.length()) && ours.charAt(same) == expected.charAt(same)) {
                same++;
            }
            return ours.equals(expected) ? "" : around(ours, same) + "\n  but OpenFOAM has " + around(expected, same);
        } catch (InputException problem) {
            return problem.getMessage();
        }
    }

    private static String around(String text, int position) {
        return text.substring(Math.max(0, position - 60), Math.min(text.length(), position + 60));
    }

    private static String expandedByOpenFoam(Path file) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("foamDictionary", "-expand", file.toString())
                .directory(caseOf(file).toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(ENVIRONMENT);
        builder.environment().put("PWD", caseOf(file).toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? output : null;
    }

    private static Path caseOf(Path file) {
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("system"))) {
                return folder;
            }
        }
        return file.getParent();
    }

    /** Entries in sorted order, without layout or counts, and numbers to the six digits that OpenFOAM prints. */
    private static String meaning(Dictionary dict) {
        Map<String, String> entries = new TreeMap<>();
        for (Entry entry : dict.entries()) {
            entries.put(entry.key(), meaning(entry.values()));
        }
        return entries + meaning(dict.data());
    }

    private static String meaning(List<Value> values) {
        return values.stream().map(OpenFoamExamplesTest::meaning).collect(Collectors.joining(" "));
    }

    private static String meaning(Value value) {
        if (value.isDict()) {
            return meaning(value.dict());
        }
        if (value.isList()) {
            return "(" + meaning(value.items()) + ")";
        }
        return value.isNumber()
                ? Numbers.general(value.scalar() + 0.0, 6)
                : value.text().replaceAll("\\s", "");
    }

    private static List<Path> foamFiles(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().matches(".*(/fatal-.*|\\.(m4|template)(\\.gz)?)")
                            && FoamFiles.isFoamFile(file))
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private static byte[] unpacked(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file)) {
            return (file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw).readAllBytes();
        }
    }
}
