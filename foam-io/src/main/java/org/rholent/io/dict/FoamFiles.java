package org.rholent.io.dict;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.syntax.SyntaxTree;

/** What can be done with any OpenFOAM file as it is written, with no macro or include resolved. */
public final class FoamFiles {
    private static final Pattern MARK = Pattern.compile("(?m)^[\\h\\uFEFF]*FoamFile\\b|\\A.{0,50}-\\*- C\\+\\+ -\\*-");
    private static final Pattern SOURCE_CODE = Pattern.compile("(?s).*\\.([CHch]|cpp|hpp|cxx|py|sh|md|L|java)");

    private FoamFiles() {}

    /** Whether a file starts like OpenFOAM's: with its header or its banner. Scripts and C++ do not count. */
    public static boolean isFoamFile(Path file) {
        if (SOURCE_CODE.matcher(SourceLoader.plainName(file)).matches()) {
            return false;
        }
        Source start = SourceLoader.loadStart(file);
        String text = start.text(0, Math.min(start.size(), 8192));
        return !text.startsWith("#!")
                && (text.contains("FoamFile") || text.contains("C++"))
                && MARK.matcher(text).find();
    }

    /**
     * Reports what is wrong with a file's syntax.
     *
     * @param suspicions gets what OpenFOAM would read but is hardly meant, such as a missing semicolon between entries
     */
    public static void checkSyntax(Path file, Consumer<InputException> problems, Consumer<InputException> suspicions) {
        SyntaxCheck.check(file, problems, suspicions);
    }

    /** Parses a file and prints its syntax tree, which gives the file's own bytes, unpacked. */
    public static void print(Path file, OutputStream out) throws IOException {
        SyntaxTree tree = SyntaxTree.parse(SourceLoader.load(file), SyntaxTree.THROW);
        Charset utf16 = tree.source().utf16();
        if (utf16 == null) {
            tree.print(out);
        } else {
            Splice.encode(tree::print, utf16, out);
        }
    }

    /**
     * Writes a field, mesh, zone or list file in another format. Only the lists and the header change; {@code to} may be
     * {@code from}. A file whose lists have no binary form here, such as a set, stays ascii.
     */
    public static void convert(Path from, Path to, WriteOptions options) {
        new FormatConverter(SyntaxTree.parse(SourceLoader.load(from), SyntaxTree.THROW)).write(to, options);
    }
}
