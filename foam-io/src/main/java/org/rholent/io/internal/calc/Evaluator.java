package org.rholent.io.internal.calc;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.rholent.grammar.ExpressionLexer;
import org.rholent.grammar.ExpressionParser;
import org.rholent.grammar.ExpressionParser.BinaryContext;
import org.rholent.grammar.ExpressionParser.CallContext;
import org.rholent.grammar.ExpressionParser.CastContext;
import org.rholent.grammar.ExpressionParser.ChoiceContext;
import org.rholent.grammar.ExpressionParser.ExpressionContext;
import org.rholent.grammar.ExpressionParser.GroupContext;
import org.rholent.grammar.ExpressionParser.IndexContext;
import org.rholent.grammar.ExpressionParser.MemberContext;
import org.rholent.grammar.ExpressionParser.NumberContext;
import org.rholent.grammar.ExpressionParser.UnaryContext;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.Typos;

/** Works out an expression that has no macros left. */
public final class Evaluator {
    private final boolean integerArithmetic;

    private Evaluator(boolean integerArithmetic) {
        this.integerArithmetic = integerArithmetic;
    }

    /**
     * Throws {@link NotComputable} where it cannot.
     *
     * @param integerArithmetic whether whole numbers divide as in C++, which #calc does and #eval does not
     */
    public static Quantity evaluate(String text, boolean integerArithmetic) {
        CommonTokenStream tokens = new CommonTokenStream(new ExpressionLexer(CharStreams.fromString(text)));
        if (tokens.LA(Limits.EXPRESSION_TOKENS + 1) != Token.EOF) {
            throw new NotComputable("it is longer than the limit of " + Limits.EXPRESSION_TOKENS + " tokens; split it");
        }
        ExpressionParser parser = new ExpressionParser(tokens);
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        try {
            return new Evaluator(integerArithmetic).value(parser.whole().expression());
        } catch (ParseCancellationException stopped) {
            Token found = stopped.getCause() instanceof RecognitionException cause
                    ? cause.getOffendingToken()
                    : parser.getCurrentToken();
            throw new NotComputable(unexpected(found));
        }
    }

    private static String unexpected(Token found) {
        if (found.getType() == Token.EOF) {
            return "it ends too early; complete it, and check its brackets";
        }
        String typo = Typos.diagnose(found.getText());
        return typo != null
                ? typo
                : "unexpected " + Source.quote(found.getText())
                        + (found.getText().equals(",")
                                ? "; write a decimal point, not a decimal comma"
                                : "; correct it");
    }

    private Quantity value(ExpressionContext node) {
        if (node instanceof NumberContext) {
            String digits = node.getText();
            boolean whole =
                    integerArithmetic && digits.length() < 16 && digits.chars().allMatch(Character::isDigit);
            return Quantity.of(whole ? Quantity.Type.WHOLE : Quantity.Type.DOUBLE, Double.parseDouble(digits));
        } else if (node instanceof GroupContext group) {
            return value(group.expression());
        } else if (node instanceof CallContext call) {
            return Functions.call(
                    call.NAME().getText(),
                    call.expression().stream().map(this::value).toList());
        } else if (node instanceof MemberContext member) {
            return Functions.member(value(member.expression()), member.NAME().getText());
        } else if (node instanceof IndexContext index) {
            return Quantity.real(value(index.expression(0))
                    .at((int) value(index.expression(1)).scalar()));
        } else if (node instanceof CastContext cast) {
            return Functions.cast(cast.CAST().getText(), value(cast.expression()));
        } else if (node instanceof UnaryContext unary) {
            return unary(unary.op.getText(), value(unary.expression()));
        } else if (node instanceof BinaryContext binary) {
            return binary(binary.op.getText(), value(binary.expression(0)), binary.expression(1));
        } else if (node instanceof ChoiceContext choice) {
            return choose(choice);
        }
        return Functions.constant(node.getText());
    }

    /** In C++ a choice between a whole number and a real one is real, whichever is taken. */
    private Quantity choose(ChoiceContext choice) {
        int taken = value(choice.expression(0)).scalar() != 0 ? 1 : 2;
        Quantity chosen = value(choice.expression(taken));
        try {
            return chosen.whole()
                    ? chosen.combine(value(choice.expression(3 - taken)).require(1), (a, b) -> a)
                    : chosen;
        } catch (NotComputable notTaken) {
            return chosen;
        }
    }

    private static Quantity unary(String operator, Quantity a) {
        return operator.equals("!") ? Quantity.truth(a.scalar() == 0) : operator.equals("-") ? a.map(x -> -x) : a;
    }

    private Quantity binary(String operator, Quantity a, ExpressionContext right) {
        if (operator.equals("&&") || operator.equals("||")) {
            boolean decided = (a.scalar() != 0) == operator.equals("||");
            return Quantity.truth((decided ? a : value(right)).scalar() != 0);
        }
        Quantity b = value(right);
        return switch (operator) {
            case "+" -> a.combine(b.require(a.size()), Double::sum);
            case "-" -> a.combine(b.require(a.size()), (x, y) -> x - y);
            case "*" -> a.times(b);
            case "/", "%" -> {
                if (b.scalar() == 0) {
                    throw new NotComputable(
                            "it divides by zero; check the values, which enter rounded to writePrecision decimals");
                }
                Quantity divisor = integerArithmetic ? b : Quantity.real(b.scalar());
                yield a.combine(divisor, operator.equals("/") ? (x, y) -> x / y : (x, y) -> x % y);
            }
            case "&" -> a.dot(b);
            case "^" -> {
                if (a.size() == 1) {
                    throw new NotComputable("'^' is the cross product of vectors; write a power as pow(x, y)");
                }
                yield a.cross(b);
            }
            case "<" -> Quantity.truth(a.scalar() < b.scalar());
            case "<=" -> Quantity.truth(a.scalar() <= b.scalar());
            case ">" -> Quantity.truth(a.scalar() > b.scalar());
            case ">=" -> Quantity.truth(a.scalar() >= b.scalar());
            case "==" -> Quantity.truth(a.scalar() == b.scalar());
            default -> Quantity.truth(a.scalar() != b.scalar());
        };
    }
}
