package org.rholent.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.Spelling;

/** Splits a template into text, placeholders and tags. None of them goes beyond its line. */
final class TemplateScanner {
    enum Kind {
        TEXT,
        VALUE,
        STATEMENT,
        IF,
        ELIF,
        ELSE,
        FOR,
        END
    }

    record Token(Kind kind, String text, Location at) {}

    private static final Map<String, Kind> TAGS =
            Map.of("if", Kind.IF, "elif", Kind.ELIF, "else", Kind.ELSE, "for", Kind.FOR, "end", Kind.END);

    /** The rule of a table in a comment, |-----|, holds no letter or digit and is no placeholder. */
    private static final Pattern MARKUP = Pattern.compile("@!(?<at>.*?)!@|\\$!(?<dollar>.*?)!\\$"
            + "|\\|-(?<bars>[^\\w|$]*\\w[^|$]*?)-\\||<!--\\((?<tag>\\w+)\\s*(?<argument>.*?)\\)-->"
            + "|(?<comment>#!.*?(?:!#|$))|(?<unclosed>@!|<!--\\()");

    private TemplateScanner() {}

    static List<Token> scan(String text, Path file) {
        List<Token> tokens = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            Location at = new Location(file, ++number, 1);
            if (number == 1 && line.matches("#! ?/.*")) {
                tokens.add(new Token(Kind.TEXT, line + "\n", at));
            } else if (line.startsWith("$$")) {
                tokens.add(new Token(Kind.STATEMENT, line.substring(2).strip(), at));
            } else {
                tokens.addAll(scanLine(line, file, number));
            }
        }
        return tokens;
    }

    /** A line that holds only tags leaves no empty line behind. */
    private static List<Token> scanLine(String line, Path file, int number) {
        List<Token> tokens = new ArrayList<>();
        Matcher markup = MARKUP.matcher(line);
        int done = 0;
        while (markup.find()) {
            Location at = new Location(file, number, markup.start() + 1);
            tokens.add(new Token(Kind.TEXT, line.substring(done, markup.start()), at));
            if (markup.group("comment") == null) {
                tokens.add(token(markup, at));
            }
            done = markup.end();
        }
        tokens.add(new Token(Kind.TEXT, line.substring(done) + "\n", new Location(file, number, done + 1)));
        List<Token> tags =
                tokens.stream().filter(token -> TAGS.containsValue(token.kind)).toList();
        boolean onlyTags = tokens.stream()
                .allMatch(token -> token.kind != Kind.VALUE && (token.kind != Kind.TEXT || token.text.isBlank()));
        return onlyTags && !tags.isEmpty() ? tags : tokens;
    }

    private static Token token(Matcher markup, Location at) {
        for (String form : List.of("at", "dollar", "bars")) {
            if (markup.group(form) != null) {
                return new Token(Kind.VALUE, markup.group(form).strip(), at);
            }
        }
        if (markup.group("unclosed") != null) {
            String closing = markup.group().equals("@!") ? "!@" : ")-->";
            throw new InputException(at, "'" + markup.group() + "' is not closed on its line; add '" + closing + "'");
        }
        String name = markup.group("tag");
        Kind kind = TAGS.get(name);
        if (kind == null) {
            throw new InputException(
                    at,
                    "unknown tag '" + name + "'; "
                            + Spelling.hint(
                                    name, TAGS.keySet().stream().sorted().toList()));
        }
        String argument = markup.group("argument").strip();
        if (argument.isEmpty() != (kind == Kind.ELSE || kind == Kind.END)) {
            throw new InputException(
                    at,
                    "'" + name
                            + (argument.isEmpty()
                                    ? "' needs an expression; add one"
                                    : "' takes no expression; remove it"));
        }
        return new Token(kind, argument, at);
    }
}
