package org.rholent.io.internal.syntax;

import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.rholent.grammar.FoamLexer;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.Typos;

/** The generated lexer, and what depends on context: balanced brackets, the header, and bulk lists. */
final class Scanner extends FoamLexer {
    /** A shorter list is cheap enough token by token. */
    private static final int SHORTEST_BULK = 256;

    private static final Set<String> CALLS = Set.of("#includeFunc", "#includeModel", "#includeConstraint");
    private static final Set<String> TAKE_TEXT = Set.of("#eval", "#word", "#message");

    private final Source source;
    private final ByteChars chars;
    private final long end;
    private final Consumer<InputException> problems;
    private final Brackets brackets;
    private @Nullable TextBulkFinder finder;
    private long noBulkBefore;
    private Header header;
    private boolean inHeader;
    private boolean hasEntries;
    private int depth;
    private SpanToken previous;
    private SpanToken beforePrevious;

    Scanner(Source source, ByteChars chars, long end, Header header, Consumer<InputException> problems) {
        super(chars);
        this.source = source;
        this.chars = chars;
        this.end = end;
        this.header = header;
        this.problems = problems;
        this.brackets = new Brackets(source, chars);
        this.previous = new SpanToken(SEMICOLON, chars.position(), chars.position());
        this.beforePrevious = previous;
        removeErrorListeners();
    }

    Header header() {
        return header;
    }

    /** Has the list that comes first read token by token. */
    void unfoldFirstList() {
        noBulkBefore = chars.position() + 1;
    }

    @Override
    public Token emit() {
        Token token = new SpanToken(_type, chars.positionOf(_tokenStartCharIndex), chars.position());
        emit(token);
        return token;
    }

    @Override
    public Token emitEOF() {
        Token token = new SpanToken(Token.EOF, end, end);
        emit(token);
        return token;
    }

    @Override
    public Token nextToken() {
        _hitEOF = false;
        SpanToken token = refine((SpanToken) super.nextToken());
        chars.restartAt(token.to);
        follow(token);
        beforePrevious = previous;
        previous = token;
        return token;
    }

    private SpanToken refine(SpanToken token) {
        int type = token.getType();
        boolean afterList = previous.getType() == BULK || previous.getType() == CLOSE_LIST;
        if (type == PUNCTUATION && afterList && depth == 0 && !hasEntries) {
            // OpenFOAM never looks beyond a file's one list, so some have a broken comment there.
            return new SpanToken(Token.EOF, end, end);
        }
        if (previous.getType() == UNARY_DIRECTIVE) {
            if (type == OPEN_BRACE && TAKE_TEXT.contains(DirectiveNames.of(text(previous)))) {
                return new SpanToken(EXPRESSION, token.from, brackets.closing(token.from, '{', '}'));
            }
            if (type == WORD && CALLS.contains(DirectiveNames.of(text(previous)))) {
                return new SpanToken(CALL, token.from, brackets.callEnd(token.to));
            }
        }
        return switch (type) {
            case WORD -> word(token);
            case MACRO -> new SpanToken(MACRO, token.from, brackets.wordEnd(token.to));
            case OPEN_LIST -> list(token);
            case CLOSE_BRACE -> endsUniformWord() ? new SpanToken(SEMICOLON, token.from, token.from) : token;
            case BINARY_DIRECTIVE ->
                brackets.listFollows(token.to) ? new SpanToken(UNARY_DIRECTIVE, token.from, token.to) : token;
            case BARE_DIRECTIVE -> known(token);
            case OPEN_COMMENT -> throw source.error(token.from, "this comment is never closed; add '*/'");
            case OPEN_VERBATIM -> throw source.error(token.from, "this '#{' is never closed; add '#}'");
            case OPEN_STRING -> throw source.error(token.from, SyntaxErrors.openString(source, token.from));
            case CONTROL ->
                throw source.error(
                        token.from,
                        "binary data where text should be; the file is damaged, or its header lacks 'format binary;'");
            default -> token;
        };
    }

    /** The word in {@code N{word}} looks like a keyword, so it is given an empty semicolon. */
    private boolean endsUniformWord() {
        return (previous.getType() == WORD || previous.getType() == STRING)
                && beforePrevious.getType() == OPEN_BRACE
                && Character.isDigit(chars.charAt(beforePrevious.from - 1));
    }

    /** Nobody can tell where the arguments of an unknown directive end, so parsing stops there. */
    private SpanToken known(SpanToken directive) {
        String name = DirectiveNames.of(text(directive));
        if (!DirectiveNames.ALL.contains(name)) {
            throw source.error(
                    directive.from,
                    "unknown directive " + Source.quote(name) + "; " + Spelling.hint(name, DirectiveNames.ALL));
        }
        return directive;
    }

    private SpanToken word(SpanToken token) {
        int first = chars.charAt(token.from);
        if (first <= '9' || first == ByteChars.FOREIGN || chars.charAt(token.to - 1) == ByteChars.FOREIGN) {
            String typo = Typos.diagnose(text(token));
            if (typo != null) {
                problems.accept(source.error(token.from, typo));
            }
        }
        long wordEnd = brackets.wordEnd(token.to);
        return wordEnd == token.to ? token : new SpanToken(WORD, token.from, wordEnd);
    }

    private SpanToken list(SpanToken open) {
        boolean raw = header.binary() || header.className().equals(Header.COLLATED);
        Bulk bulk = raw && previous.getType() == NUMBER ? binaryList(open.from) : null;
        if (bulk == null && open.from >= noBulkBefore) {
            bulk = textList(open.from);
            if (bulk != null && bulk.end - bulk.start < SHORTEST_BULK) {
                noBulkBefore = bulk.end;
                return open;
            }
        }
        return bulk == null ? open : new SpanToken(BULK, bulk.start, bulk.end, bulk);
    }

    private @Nullable TextBulk textList(long start) {
        if (finder == null) {
            finder = new TextBulkFinder(source, end);
        }
        return finder.find(start);
    }

    private @Nullable Bulk binaryList(long start) {
        boolean named = beforePrevious.getType() == WORD;
        if (!named && depth > 0) {
            return null;
        }
        long count = (long) Math.min(1e18, Math.max(0, SyntaxTree.number(text(previous))));
        String name = named ? text(beforePrevious) : header.className();
        BinaryBulk.Type type = named && !name.startsWith("List<") ? null : BinaryBulk.typeOf(name);
        if (type == null) {
            return !named && looksBinary(start) ? BinaryBulk.unknown(source, start, end, header, count) : null;
        }
        BinaryBulk bulk = BinaryBulk.find(source, start, end, header, type, count);
        // People write lists as text under a header that says binary.
        if (bulk == null && (looksBinary(start) || textList(start) == null)) {
            throw source.error(
                    previous.from,
                    "this binary list does not end after its " + text(previous)
                            + " items; the file is truncated, or the count or the header's 'arch' is wrong");
        }
        return bulk;
    }

    private boolean looksBinary(long start) {
        for (long at = start; at < Math.min(end, start + 1024); at++) {
            int c = source.bytes().at(at);
            if (c < '\t' || (c > '\r' && c < ' ')) {
                return true;
            }
            // A list of dictionaries, such as zones, is text with raw lists inside.
            if (c == '{' && source.text(start + 1, at).matches("\\s*\\p{Graph}+\\s+")) {
                return false;
            }
        }
        return false;
    }

    /** Keeps track of the depth, and of the header's entries. */
    private void follow(SpanToken token) {
        switch (token.getType()) {
            case OPEN_BRACE, OPEN_LIST -> {
                if (depth == 0) {
                    inHeader = previous.getType() == WORD && text(previous).equals("FoamFile");
                }
                if (++depth > Limits.NESTING) {
                    throw source.error(token.from, SyntaxErrors.TOO_DEEP);
                }
            }
            case CLOSE_BRACE, CLOSE_LIST -> depth = Math.max(0, depth - 1);
            case WORD, STRING ->
                hasEntries |= depth == 0 && !hasEntries && !text(token).equals("FoamFile");
            case SEMICOLON -> {
                if (inHeader && depth == 1 && beforePrevious.getType() == WORD && previous.bulk == null) {
                    header = header.with(text(beforePrevious), text(previous).replace("\"", ""));
                }
            }
            default -> {}
        }
    }

    private String text(SpanToken token) {
        return source.text(token.from, token.to);
    }
}
