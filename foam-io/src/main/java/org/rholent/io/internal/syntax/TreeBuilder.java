package org.rholent.io.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.rholent.grammar.FoamLexer;
import org.rholent.grammar.FoamParser;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.Node.Kind;

/** Builds nodes while the parser runs. They take a fraction of the memory of ANTLR's own tree. */
final class TreeBuilder implements ParseTreeListener {
    private final Source source;
    private final List<Node> finished = new ArrayList<>();
    private final Deque<Integer> firstChildren = new ArrayDeque<>();
    private long end;

    TreeBuilder(Source source) {
        this.source = source;
    }

    /** The nodes that have no parent. */
    List<Node> roots() {
        return List.copyOf(finished);
    }

    /** Where the last token ended. */
    long end() {
        return end;
    }

    /** What the innermost unfinished node holds so far. */
    List<Node> openChildren() {
        return finished.subList(firstChildren.getFirst(), finished.size());
    }

    void addMissingSemicolon() {
        finished.add(new Node(Kind.SEMICOLON, end, end, List.of(), null));
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
        if (kindOf(rule) != null) {
            firstChildren.push(finished.size());
            // The scanner limits brackets, but directives nest without any.
            if (firstChildren.size() > 3 * Limits.NESTING) {
                throw source.error(end, SyntaxErrors.TOO_DEEP);
            }
        }
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
        Kind kind = kindOf(rule);
        if (kind == null) {
            return;
        }
        List<Node> children = finished.subList(firstChildren.pop(), finished.size());
        Node node =
                new Node(kind, children.isEmpty() ? end : children.get(0).start(), end, List.copyOf(children), null);
        children.clear();
        finished.add(node);
    }

    @Override
    public void visitTerminal(TerminalNode terminal) {
        SpanToken token = (SpanToken) terminal.getSymbol();
        if (token.getType() != Token.EOF) {
            finished.add(new Node(kindOf(token), token.from, token.to, List.of(), token.bulk));
            end = token.to;
        }
    }

    @Override
    public void visitErrorNode(ErrorNode node) {}

    private static @Nullable Kind kindOf(ParserRuleContext rule) {
        return switch (rule.getRuleIndex()) {
            case FoamParser.RULE_entry -> Kind.ENTRY;
            case FoamParser.RULE_substitution -> Kind.SUBSTITUTION;
            case FoamParser.RULE_directive -> Kind.DIRECTIVE;
            case FoamParser.RULE_list -> Kind.LIST;
            case FoamParser.RULE_block -> Kind.BLOCK;
            default -> null;
        };
    }

    private static Kind kindOf(Token token) {
        return switch (token.getType()) {
            case FoamLexer.WORD -> Kind.WORD;
            case FoamLexer.STRING -> Kind.STRING;
            case FoamLexer.NUMBER -> Kind.NUMBER;
            case FoamLexer.MACRO -> Kind.MACRO;
            case FoamLexer.UNITS -> Kind.UNITS;
            case FoamLexer.VERBATIM -> Kind.VERBATIM;
            case FoamLexer.PUNCTUATION -> Kind.PUNCTUATION;
            case FoamLexer.BULK -> Kind.BULK;
            case FoamLexer.CALL -> Kind.CALL;
            case FoamLexer.EXPRESSION -> Kind.EXPRESSION;
            case FoamLexer.SEMICOLON -> Kind.SEMICOLON;
            case FoamLexer.BARE_DIRECTIVE, FoamLexer.UNARY_DIRECTIVE, FoamLexer.BINARY_DIRECTIVE -> Kind.DIRECTIVE_NAME;
            default -> Kind.BRACKET;
        };
    }
}
