package org.rholent.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.dict.DictionaryFile;
import org.rholent.io.dict.DictionaryReader;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.FoamFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "foamDictionary",
        description = "Print, query or edit an OpenFOAM file. An edit changes only its entry.")
final class FoamDictionaryCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The file. With no flag it is parsed and printed as it is written.")
    Path file;

    @Option(names = "-case", paramLabel = "DIR", description = "The case that FILE is relative to.")
    @Nullable
    Path caseFolder;

    @Option(names = "-entry", paramLabel = "PATH", description = "The entry, as in solvers/p/tolerance, or with dots.")
    String entry = "";

    @Option(names = "-value", description = "Print only the entry's value.")
    boolean value;

    @Option(names = "-keywords", description = "List the keywords of the entry, or of the file.")
    boolean keywords;

    @Option(
            names = "-set",
            paramLabel = "VALUE",
            description = "Change or add the entry. Without -entry: 'a=1, b/c=2'.")
    @Nullable
    String set;

    @Option(names = "-add", paramLabel = "VALUE", description = "Add the entry, which must be new.")
    @Nullable
    String add;

    @Option(names = "-remove", description = "Remove the entry.")
    boolean remove;

    @Option(names = "-expand", description = "Print with macros, includes and expressions resolved.")
    boolean expand;

    @Option(names = "-json", description = "Print the resolved entry, or file, as JSON.")
    boolean json;

    @Option(
            names = {"-precision", "-writePrecision"},
            paramLabel = "N",
            description = "The digits that #calc and #eval round to (default: 6).")
    int precision = 6;

    @Override
    public Integer call() throws IOException {
        checkFlags();
        Path path = caseFolder == null ? file : caseFolder.resolve(file);
        DictionaryFile dictionary = new DictionaryFile(path, reader(path));
        if (set != null && entry.isEmpty()) {
            dictionary.setAll(set);
        } else if (set != null) {
            dictionary.set(entry, set);
        } else if (add != null) {
            dictionary.add(entry, add);
        } else if (remove) {
            dictionary.remove(entry);
        } else {
            print(dictionary, path, spec.commandLine().getOut());
        }
        return ExitStatus.SUCCESS;
    }

    private void checkFlags() {
        long actions = Stream.of(set != null, add != null, remove, keywords, json || value)
                .filter(Boolean.TRUE::equals)
                .count();
        if (actions > 1) {
            throw new ParameterException(
                    spec.commandLine(), "Give only one of -set, -add, -remove, -keywords, and -value or -json.");
        }
        if (entry.isEmpty() && (add != null || remove || value)) {
            throw new ParameterException(spec.commandLine(), "-add, -remove and -value need -entry PATH.");
        }
        if (precision < 1 || precision > 100) {
            throw new ParameterException(spec.commandLine(), "-precision is out of range; give 1 to 17 digits.");
        }
    }

    private DictionaryReader reader(Path path) {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.put("FOAM_EXECUTABLE", spec.name());
        return (caseFolder == null ? DictionaryReader.around(path) : DictionaryReader.of(caseFolder))
                .withPrecision(precision)
                .withEnvironment(environment)
                .withWarnings(warning -> spec.commandLine().getErr().println("warning: " + warning));
    }

    private void print(DictionaryFile dictionary, Path path, PrintWriter out) throws IOException {
        if (json) {
            out.println(dictionary.json(entry));
        } else if (keywords) {
            dictionary.keywords(entry).forEach(out::println);
        } else if (!entry.isEmpty()) {
            Entry found = dictionary.entry(entry);
            if (value) {
                found.requireKnown();
            }
            out.println(value ? found.text() : found);
        } else if (expand) {
            out.print(dictionary.expanded());
        } else {
            printAsWritten(path, out);
        }
    }

    /** A writer would change the bytes of a file that is binary or not in UTF-8, so those go past it. */
    private static void printAsWritten(Path path, PrintWriter out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FoamFiles.print(path, bytes);
        String text = bytes.toString(StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            out.print(text);
        } else {
            bytes.writeTo(System.out);
            System.out.flush();
        }
    }
}
