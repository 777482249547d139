package org.rholent.io.internal.syntax;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;
import org.rholent.grammar.FoamParser;
import org.rholent.io.InputException;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.Source;

/** A file as it is written, with nothing resolved and nothing lost. */
public record SyntaxTree(Source source, List<Node> statements, Header header) {
    /** Stops at the first problem. */
    public static final Consumer<InputException> THROW = problem -> {
        throw problem;
    };

    /** Parses a file. Problems after which parsing can go on are handed over; any other is thrown. */
    public static SyntaxTree parse(Source source, Consumer<InputException> problems) {
        return parse(source, 0, source.size(), Header.NONE, problems);
    }

    /** Parses part of a file, whose header may stand elsewhere. */
    public static SyntaxTree parse(
            Source source, long start, long end, Header header, Consumer<InputException> problems) {
        Scanner scanner = new Scanner(source, new ByteChars(source, start, end), end, header, problems);
        TreeBuilder builder = new TreeBuilder(source);
        parser(source, scanner, builder, problems).file();
        SyntaxTree tree = new SyntaxTree(source, builder.roots(), scanner.header());
        tree.reportStrayBraces(problems);
        return tree;
    }

    /** One after the header or at the end is harmless. Anywhere else it means that entries have left their dictionary. */
    private void reportStrayBraces(Consumer<InputException> problems) {
        Node stray = null;
        for (int i = 0; i < statements.size(); i++) {
            Node node = statements.get(i);
            if (node.kind() == Node.Kind.BRACKET) {
                stray = i == 1 && isHeader(statements.get(0)) ? null : node;
            } else if (stray != null && node.kind() != Node.Kind.SEMICOLON) {
                problems.accept(
                        source.error(stray.start(), "this '}' closes nothing; remove it, or add the missing '{'"));
                stray = null;
            }
        }
    }

    public boolean isHeader(Node statement) {
        return statement.isDictionary() && text(statement.child(0)).equals("FoamFile");
    }

    public String text(Node node) {
        return source.text(node.start(), node.end());
    }

    /** The header, if that is what a file starts with. */
    public static @Nullable Header header(Source source) {
        if (!new Cursor(source, 0, source.size()).word().startsWith("FoamFile")) {
            return null;
        }
        ByteChars chars = new ByteChars(source, 0, source.size());
        Scanner scanner = new Scanner(source, chars, source.size(), Header.NONE, problem -> {});
        try {
            int depth = 0;
            for (int type = 0; type != Token.EOF && !(type == Scanner.CLOSE_BRACE && depth == 0); ) {
                type = scanner.nextToken().getType();
                depth += type == Scanner.OPEN_BRACE ? 1 : type == Scanner.CLOSE_BRACE ? -1 : 0;
            }
        } catch (InputException broken) {
            // Whoever reads the whole file will report it.
        }
        return scanner.header();
    }

    /** Parses text that holds values without a keyword. */
    public static List<Node> parseValues(Source source) {
        TreeBuilder builder = new TreeBuilder(source);
        ByteChars chars = new ByteChars(source, 0, source.size());
        parser(source, new Scanner(source, chars, source.size(), Header.NONE, THROW), builder, THROW)
                .values();
        return builder.roots();
    }

    static Node parseList(Source source, long start, long end) {
        Scanner scanner = new Scanner(source, new ByteChars(source, start, end), end, Header.NONE, THROW);
        scanner.unfoldFirstList();
        TreeBuilder builder = new TreeBuilder(source);
        parser(source, scanner, builder, THROW).list();
        return builder.roots().get(0);
    }

    private static FoamParser parser(
            Source source, Scanner scanner, TreeBuilder builder, Consumer<InputException> problems) {
        FoamParser parser = new FoamParser(new UnbufferedTokenStream<>(scanner));
        parser.setBuildParseTree(false);
        parser.addParseListener(builder);
        parser.removeErrorListeners();
        parser.setErrorHandler(new SyntaxErrors(source, problems, builder));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        return parser;
    }

    /** The value of a NUMBER token. */
    public static double number(String token) {
        char last = token.charAt(token.length() - 1);
        if (last <= '9') {
            return Double.parseDouble(token);
        }
        if (last == 'n' || last == 'N') {
            return Double.NaN;
        }
        return token.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Writes every token with the blanks and comments before it, which gives back the bytes that were parsed. */
    public void print(OutputStream out) throws IOException {
        source.bytes().writeTo(out, print(statements, 0, out), source.size());
    }

    private long print(List<Node> nodes, long from, OutputStream out) throws IOException {
        long printed = from;
        for (Node node : nodes) {
            if (node.children().isEmpty()) {
                source.bytes().writeTo(out, printed, node.start());
                source.bytes().writeTo(out, node.start(), node.end());
                printed = node.end();
            } else {
                printed = print(node.children(), printed, out);
            }
        }
        return printed;
    }
}
