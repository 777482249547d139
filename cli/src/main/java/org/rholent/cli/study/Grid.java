package org.rholent.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.syntax.Node;
import org.rholent.io.internal.syntax.Node.Kind;
import org.rholent.io.internal.syntax.SyntaxTree;
import org.rholent.io.internal.syntax.TextBulk;

/**
 * Every combination of a study's values, numbered as PyFoam does: the first list changes fastest. Values stay text
 * as written, macros included, for it is the case's dictionaries that resolve those.
 */
final class Grid {
    /** Folder names have five digits. */
    private static final int MOST_VARIANTS = 100_000;

    private static final Pattern GEOMETRY = Pattern.compile("\\h*//G(?:\\h+(.*?))?\\h*");
    private static final Pattern NAME_AND_VALUE = Pattern.compile("(\\w+)\\h+(\"[^\"]*\"|[^\\h;]+)(?:[\\h;].*)?");

    /** One list. A choice sets the list's own name, or all the names of a group in braces. */
    private record Axis(List<Map<String, String>> choices) {}

    private final Map<String, Axis> axes = new LinkedHashMap<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final Map<String, String> geometry = new LinkedHashMap<>();
    private final Map<String, Location> definitions = new LinkedHashMap<>();
    private final Consumer<String> warnings;
    private final int size;

    /** A later file replaces a list of the same name, which keeps its place in the order. */
    Grid(Path study, List<Path> methods, Consumer<String> warnings) {
        this.warnings = warnings;
        read(study, true);
        methods.forEach(method -> read(method, false));
        long product = 1;
        for (Axis axis : axes.values()) {
            product *= axis.choices.size();
            if (product > MOST_VARIANTS) {
                throw new InputException(
                        study, "the lists give more than " + MOST_VARIANTS + " variants; split the study");
            }
        }
        size = (int) product;
    }

    int size() {
        return size;
    }

    Map<String, String> values(int variant) {
        Map<String, String> values = new LinkedHashMap<>(defaults);
        int rest = variant;
        for (Axis axis : axes.values()) {
            values.putAll(axis.choices.get(rest % axis.choices.size()));
            rest /= axis.choices.size();
        }
        return values;
    }

    /** The names that differ between variants. */
    List<String> varied() {
        Set<String> names = new LinkedHashSet<>();
        for (Axis axis : axes.values()) {
            if (axis.choices.size() > 1) {
                axis.choices.forEach(choice -> names.addAll(choice.keySet()));
            }
        }
        return List.copyOf(names);
    }

    /** What the lines {@code //G name value} say. */
    Map<String, String> geometry() {
        return geometry;
    }

    /** Where each name under {@code values} is set. */
    Map<String, Location> definitions() {
        return definitions;
    }

    private void read(Path file, boolean needsValues) {
        SyntaxTree tree = SyntaxTree.parse(SourceLoader.load(file), SyntaxTree.THROW);
        List<Node> top = entries(tree, tree.statements());
        boolean wrapped = top.stream()
                .anyMatch(entry -> entry.isDictionary() && key(tree, entry).equals("values"));
        if (!wrapped && needsValues) {
            throw new InputException(
                    file, "no 'values' dictionary; a study reads: values { solver (lentFoam); resolution (16 32); }");
        }
        for (Node entry : top) {
            String key = key(tree, entry);
            if (!wrapped) {
                addAxis(tree, entry);
            } else if (entry.isDictionary() && key.equals("values")) {
                entries(tree, entry.last().inner()).forEach(list -> addAxis(tree, list));
            } else if (entry.isDictionary() && key.equals("defaults")) {
                defaults.putAll(group(tree, entry.last()));
            } else {
                throw tree.source()
                        .error(entry.start(), "'" + key + "' stands outside 'values' and 'defaults'; move it into one");
            }
        }
        readGeometry(tree.source().file());
    }

    private void addAxis(SyntaxTree tree, Node entry) {
        String name = key(tree, entry);
        Source source = tree.source();
        Node list = entry.child(1);
        if (list.bulk() instanceof TextBulk numbers) {
            list = numbers.unfold();
        }
        if (list.kind() != Kind.LIST || entry.inner().size() != 1) {
            throw source.error(
                    entry.start(),
                    "'" + name + "' is not one list; write its values in brackets, as in: " + name + " (1 2);");
        }
        List<Map<String, String>> choices = new ArrayList<>();
        for (Node item : list.inner()) {
            if (item.kind() == Kind.PUNCTUATION || tree.text(item).matches("[-+.\\d][-+.\\deE]*,.*|\\w+,")) {
                throw source.error(
                        item.start(),
                        "'" + tree.text(item) + "' is no value; separate values by blanks, and write decimals with a"
                                + " point");
            }
            if (item.kind() != Kind.SEMICOLON) {
                choices.add(item.kind() == Kind.BLOCK ? group(tree, item) : Map.of(name, text(tree, item)));
            }
        }
        Location location = source.location(entry.start());
        if (choices.isEmpty()) {
            warnings.accept(location + ": '" + name + "' has no values, and is left out");
            return;
        }
        Location earlier = definitions.get(name);
        if (earlier != null && earlier.file().equals(location.file())) {
            warnings.accept(location + ": '" + name + "' replaces its list of line " + earlier.line());
        }
        axes.put(name, new Axis(choices));
        choices.forEach(choice -> choice.keySet().forEach(key -> definitions.put(key, location)));
    }

    private static Map<String, String> group(SyntaxTree tree, Node block) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Node entry : entries(tree, block.inner())) {
            List<Node> parts = entry.isDictionary() ? List.of(entry.last()) : entry.inner();
            values.put(
                    key(tree, entry),
                    String.join(
                            " ", parts.stream().map(part -> text(tree, part)).toList()));
        }
        return values;
    }

    private static List<Node> entries(SyntaxTree tree, List<Node> statements) {
        List<Node> entries = new ArrayList<>();
        for (Node statement : statements) {
            if (statement.kind() == Kind.ENTRY && !tree.isHeader(statement)) {
                entries.add(statement);
            } else if (statement.kind() != Kind.ENTRY && statement.kind() != Kind.SEMICOLON) {
                throw tree.source()
                        .error(
                                statement.start(),
                                "a study holds only entries such as 'name (1 2);'; to draw on another file, name it"
                                        + " on the command line");
            }
        }
        return entries;
    }

    private static String key(SyntaxTree tree, Node entry) {
        return tree.text(entry.child(0));
    }

    /** A value on one line, without comments. */
    private static String text(SyntaxTree tree, Node value) {
        Node node = value.bulk() instanceof TextBulk numbers ? numbers.unfold() : value;
        if (node.kind() != Kind.LIST) {
            return tree.text(node);
        }
        return "("
                + String.join(
                        " ", node.inner().stream().map(item -> text(tree, item)).toList()) + ")";
    }

    private void readGeometry(Path file) {
        List<String> lines = TextFiles.read(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher line = GEOMETRY.matcher(lines.get(i));
            if (line.matches()) {
                Matcher entry = NAME_AND_VALUE.matcher(line.group(1) == null ? "" : line.group(1));
                if (!entry.matches()) {
                    throw new InputException(
                            new Location(file, i + 1, 0), "a //G line needs a name and a value: //G radius 0.4");
                }
                geometry.put(entry.group(1), entry.group(2));
            }
        }
    }
}
