package org.rholent.cli;

import java.util.ArrayList;
import java.util.List;

/** Lists of names on the command line: {@code U,p}, or OpenFOAM's {@code '(U p "alpha.*")'}. */
final class NameLists {
    private NameLists() {}

    static List<String> parse(List<String> arguments) {
        List<String> names = new ArrayList<>();
        arguments.forEach(argument -> split(argument.strip(), names));
        return names;
    }

    /** Separators do not count inside quotes or brackets, so that {@code div(phi,U)} stays one name. */
    private static void split(String argument, List<String> names) {
        boolean foamList = argument.matches("(?s)\\([^|]*\\)|\\(.*[\\s\"].*\\)");
        String text = (foamList ? argument.substring(1, argument.length() - 1) : argument) + ",";
        StringBuilder name = new StringBuilder();
        boolean quoted = false;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean separator = c == ',' || (foamList && Character.isWhitespace(c));
            if (c == '"') {
                quoted = !quoted;
            } else if (i == text.length() - 1 || (separator && !quoted && depth == 0)) {
                if (!name.toString().isBlank()) {
                    names.add(name.toString().strip());
                }
                name.setLength(0);
            } else {
                depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
                name.append(c);
            }
        }
    }
}
