package org.rholent.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.rholent.cli.study.TemplateScanner.Kind;
import org.rholent.cli.study.TemplateScanner.Token;
import org.rholent.io.InputException;
import org.rholent.io.Location;

/** A file with PyFoam's placeholders and blocks, parsed once and filled for each variant. */
final class Template {
    private static final int DEEPEST = 100;

    private interface Part extends BiConsumer<Scope, StringBuilder> {}

    private record Branch(Token head, Part body) {}

    private final List<Token> tokens;
    private final Part whole;
    private int next;

    Template(String text, Path file) {
        tokens = TemplateScanner.scan(text, file);
        whole = sequence(0);
        if (next < tokens.size()) {
            throw new InputException(
                    tokens.get(next).at(), "this tag belongs to no 'if' or 'for'; remove it, or open the block");
        }
    }

    String fill(Scope scope) {
        StringBuilder text = new StringBuilder();
        whole.accept(scope, text);
        return text.toString();
    }

    /** The text of all expressions, in which a parameter must be named to have any effect. */
    List<String> code() {
        return tokens.stream()
                .filter(token -> token.kind() != Kind.TEXT)
                .map(Token::text)
                .toList();
    }

    private Part sequence(int depth) {
        List<Part> parts = new ArrayList<>();
        while (next < tokens.size()
                && !List.of(Kind.ELIF, Kind.ELSE, Kind.END)
                        .contains(tokens.get(next).kind())) {
            parts.add(part(tokens.get(next++), depth));
        }
        return (scope, text) -> parts.forEach(part -> part.accept(scope, text));
    }

    private Part part(Token token, int depth) {
        return switch (token.kind()) {
            case VALUE -> (scope, text) -> text.append(scope.text(token.text(), token.at()));
            case STATEMENT -> (scope, text) -> scope.execute(token.text(), token.at());
            case IF -> choice(branches(token, depth));
            case FOR -> loop(branches(token, depth), "_items" + depth);
            default -> (scope, text) -> text.append(token.text());
        };
    }

    private List<Branch> branches(Token opening, int depth) {
        if (depth > DEEPEST) {
            throw new InputException(opening.at(), "blocks are nested over " + DEEPEST + " deep; close some");
        }
        List<Branch> branches = new ArrayList<>();
        for (Token head = opening; head.kind() != Kind.END; ) {
            branches.add(new Branch(head, sequence(depth + 1)));
            if (next == tokens.size()) {
                throw new InputException(opening.at(), "this block is never closed; add <!--(end)-->");
            }
            Token following = tokens.get(next++);
            if (following.kind() != Kind.END
                    && (head.kind() == Kind.ELSE || (head.kind() == Kind.FOR && following.kind() == Kind.ELIF))) {
                throw new InputException(following.at(), "this tag cannot follow the last; add <!--(end)--> before it");
            }
            head = following;
        }
        return branches;
    }

    private static Part choice(List<Branch> branches) {
        return (scope, text) -> {
            for (Branch branch : branches) {
                if (branch.head.kind() == Kind.ELSE || scope.holds(branch.head.text(), branch.head.at())) {
                    branch.body.accept(scope, text);
                    return;
                }
            }
        };
    }

    /** A loop's {@code else} is for an empty list. */
    private static Part loop(List<Branch> branches, String items) {
        Location at = branches.get(0).head.at();
        String[] namesAndList = branches.get(0).head.text().split("\\s+in\\s+", 2);
        if (namesAndList.length < 2) {
            throw new InputException(at, "a loop reads <!--(for NAME in LIST)-->; correct it");
        }
        return (scope, text) -> {
            scope.execute(items + " = list((" + namesAndList[1] + "))", at);
            int count = Integer.parseInt(scope.text("len(" + items + ")", at));
            for (int i = 0; i < count; i++) {
                scope.execute(namesAndList[0] + " = " + items + "[" + i + "]", at);
                branches.get(0).body.accept(scope, text);
            }
            if (count == 0 && branches.size() > 1) {
                branches.get(1).body.accept(scope, text);
            }
        };
    }
}
