package org.rholent.io.internal.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.rholent.grammar.FoamLexer;
import org.rholent.grammar.FoamParser;
import org.rholent.io.InputException;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;

/** Turns the parser's dead ends into messages with a cure. Only a missing semicolon lets the parse go on. */
public final class SyntaxErrors extends DefaultErrorStrategy {
    public static final String TOO_DEEP =
            "nesting is deeper than the limit of " + Limits.NESTING + " levels; check that brackets are closed";

    private final Source source;
    private final Consumer<InputException> problems;
    private final TreeBuilder tree;

    SyntaxErrors(Source source, Consumer<InputException> problems, TreeBuilder tree) {
        this.source = source;
        this.problems = problems;
        this.tree = tree;
    }

    static String truncated(String bracket) {
        return "this '" + bracket + "' is never closed; the file is truncated, or lacks a '"
                + (bracket.equals("(") ? ")" : "}") + "'";
    }

    static String openString(Source source, long start) {
        String rest = source.text(start, Math.min(source.size(), start + 200))
                .lines()
                .findFirst()
                .orElse("");
        return rest.contains("\u201D") || rest.contains("\u201C")
                ? "this string ends in a typographic quote; use the plain \""
                : "this string is not closed on its line; add the closing \"";
    }

    public static InputException lacksKeyword(Source source, Node value) {
        return source.error(
                value.start(),
                "expected a keyword, found " + source.quote(value.start(), value.end())
                        + "; add the keyword, or remove a ';' before it");
    }

    /**
     * An entry without its semicolon is valid syntax: it runs on through the next. The layout gives that away, as a word with a value after it
     * starts a later line, no further in than the keyword.
     */
    public static @Nullable InputException swallowedEntry(Source source, List<Node> keyAndValues) {
        for (int i = 2; i + 1 < keyAndValues.size(); i++) {
            Node key = keyAndValues.get(0);
            Node before = keyAndValues.get(i - 1);
            Node word = keyAndValues.get(i);
            if ((word.kind() == Node.Kind.WORD || word.kind() == Node.Kind.STRING)
                    && source.breaksLine(before.end(), word.start())
                    && source.location(word.start()).column()
                            <= source.location(key.start()).column()) {
                return missingSemicolon(source, before.end(), source.text(key.start(), key.end()));
            }
        }
        return null;
    }

    public static InputException missingSemicolon(Source source, long position, String key) {
        return source.error(position, "missing ';' at the end of the entry " + Source.quote(key) + "; add it");
    }

    @Override
    public void sync(Parser parser) {}

    @Override
    public void reportError(Parser parser, RecognitionException problem) {
        throw diagnose(parser, (SpanToken) problem.getOffendingToken());
    }

    @Override
    public Token recoverInline(Parser parser) {
        SpanToken found = (SpanToken) parser.getCurrentToken();
        boolean entryIsCut = found.getType() == FoamLexer.CLOSE_BRACE || found.getType() == Token.EOF;
        if (!entryIsCut || parser.getContext().getRuleIndex() != FoamParser.RULE_entry) {
            throw diagnose(parser, found);
        }
        problems.accept(missingSemicolon(parser.getContext(), found));
        tree.addMissingSemicolon();
        return new SpanToken(FoamLexer.SEMICOLON, found.from, found.from);
    }

    private InputException missingSemicolon(ParserRuleContext entry, SpanToken found) {
        InputException earlier = swallowedEntry(source, tree.openChildren());
        if (earlier != null) {
            return earlier;
        }
        SpanToken key = (SpanToken) entry.getStart();
        return source.error(
                tree.end(),
                "missing ';' at the end of the entry " + source.quote(key.from, key.to)
                        + (found.getType() == Token.EOF ? "; add it, unless the file is truncated" : "; add it"));
    }

    private InputException diagnose(Parser parser, SpanToken found) {
        int type = found.getType();
        String shown = source.quote(found.from, found.to);
        for (RuleContext rule = parser.getContext(); rule != null; rule = rule.getParent()) {
            SpanToken first = (SpanToken) ((ParserRuleContext) rule).getStart();
            switch (rule.getRuleIndex()) {
                case FoamParser.RULE_list -> {
                    return type == Token.EOF
                            ? source.error(first.from, truncated("("))
                            : source.error(
                                    first.from,
                                    "this '(' is not closed before the " + shown + " on line "
                                            + source.location(found.from).line() + "; add ')'");
                }
                case FoamParser.RULE_directive -> {
                    return source.error(first.from, source.quote(first.from, first.to) + " lacks an argument; add it");
                }
                case FoamParser.RULE_entry -> {
                    return type == FoamLexer.CLOSE_LIST
                            ? source.error(found.from, "this ')' closes nothing; remove it, or add the '('")
                            : missingSemicolon((ParserRuleContext) rule, found);
                }
                case FoamParser.RULE_block -> {
                    return type == Token.EOF ? source.error(first.from, truncated("{")) : notAKeyword(found);
                }
                default -> {}
            }
        }
        return notAKeyword(found);
    }

    private InputException notAKeyword(SpanToken found) {
        String cure =
                switch (source.bytes().at(found.from)) {
                    case '{' -> "put the dictionary's name before it, with no ';' between them";
                    case '#' -> "comments start with //";
                    case ')' -> "remove it, or close the dictionary before it with '}'";
                    default -> "remove it, or look for a ';' too many before it";
                };
        return source.error(
                found.from, "expected a keyword, found " + source.quote(found.from, found.to) + "; " + cure);
    }
}
