package org.rholent.io.dict;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rholent.io.InputException;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.syntax.BinaryBulk;
import org.rholent.io.internal.syntax.Header;
import org.rholent.io.internal.syntax.SyntaxTree;

/** Reads dictionaries in the context that macros and directives need. Immutable: each {@code with} gives a copy. */
public final class DictionaryReader {
    /** OpenFOAM's, until a case's controlDict says otherwise. */
    private static final int DEFAULT_PRECISION = 6;

    final Path caseFolder;
    final int precision;
    final Map<String, String> environment;
    final Consumer<String> warnings;
    final Consumer<InputException> problems;

    private DictionaryReader(
            Path caseFolder,
            int precision,
            Map<String, String> environment,
            Consumer<String> warnings,
            Consumer<InputException> problems) {
        this.caseFolder = caseFolder;
        this.precision = precision;
        this.environment = environment;
        this.warnings = warnings;
        this.problems = problems;
    }

    /** For the files of a case, which is what {@code $FOAM_CASE}, {@code <constant>} and {@code ./} refer to. */
    public static DictionaryReader of(Path caseFolder) {
        return new DictionaryReader(caseFolder, DEFAULT_PRECISION, System.getenv(), warning -> {}, SyntaxTree.THROW);
    }

    /** For the case that a file lies in: the nearest folder above it that has a {@code system}, or else its own. */
    public static DictionaryReader around(Path file) {
        Path own = file.toAbsolutePath().normalize().resolveSibling("");
        for (Path folder = own; folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("system"))) {
                return of(folder);
            }
        }
        return of(own);
    }

    /** The case's {@code writePrecision}, to which {@code #calc} and {@code #eval} round. */
    public DictionaryReader withPrecision(int digits) {
        return new DictionaryReader(caseFolder, digits, environment, warnings, problems);
    }

    /** Variables to use in place of the process's own. */
    public DictionaryReader withEnvironment(Map<String, String> variables) {
        return new DictionaryReader(caseFolder, precision, Map.copyOf(variables), warnings, problems);
    }

    /** Where warnings go, each as {@code file:line:column: text}. By default they are dropped. */
    public DictionaryReader withWarnings(Consumer<String> sink) {
        return new DictionaryReader(caseFolder, precision, environment, sink, problems);
    }

    /** Hands problems to a sink and reads on where it can, in place of throwing the first. */
    public DictionaryReader withProblems(Consumer<InputException> sink) {
        return new DictionaryReader(caseFolder, precision, environment, warnings, sink);
    }

    /** Reads a file, or its {@code .gz}. */
    public Dictionary read(Path file) {
        return resolve(SyntaxTree.parse(SourceLoader.load(file), problems));
    }

    public Dictionary parse(String text, Path nameForMessages) {
        return resolve(SyntaxTree.parse(Source.of(text, nameForMessages), problems));
    }

    /** Reads one block of a collated file, as found under {@code processorsN}. Blocks count from 0. */
    public Dictionary readBlock(Path file, int block) {
        Dictionary outer = read(file);
        if (!outer.header().word("class", "").equals(Header.COLLATED)) {
            return outer;
        }
        List<Value> blocks = outer.data();
        if (block >= blocks.size()) {
            throw new InputException(
                    file,
                    "it holds " + blocks.size() + " processors, not number " + block
                            + "; it is truncated, so restore it");
        }
        // The real header stands in the first block. Newer releases also give it as data.format and data.class.
        Header inherited = Header.NONE
                .with("arch", outer.header().word("arch", ""))
                .with("format", outer.header().word("data.format", "ascii"))
                .with("class", outer.header().word("data.class", ""));
        SyntaxTree first = parseBlock(blocks.get(0), inherited);
        Dictionary dict = resolve(block == 0 ? first : parseBlock(blocks.get(block), first.header()));
        if (dict.header == null) {
            dict.header = parse("class \"" + first.header().className() + "\";", file);
        }
        return dict;
    }

    private SyntaxTree parseBlock(Value block, Header header) {
        Span span = block.span;
        if (block.isList() && block.list().bulk() instanceof BinaryBulk) {
            return SyntaxTree.parse(span.source(), span.end() - 1 - block.size(), span.end() - 1, header, problems);
        }
        return new SyntaxTree(span.source(), List.of(), header);
    }

    Dictionary resolve(SyntaxTree tree) {
        return new Resolver(this, new Budget()).resolve(tree);
    }
}
