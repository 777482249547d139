package org.rholent.io.dict;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.internal.FoamWriter;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.BinaryBulk;
import org.rholent.io.internal.syntax.Header;
import org.rholent.io.internal.syntax.Node;
import org.rholent.io.internal.syntax.Node.Kind;
import org.rholent.io.internal.syntax.SyntaxTree;

/** Copies a file, and writes each list of a known type anew. */
final class FormatConverter {
    private final SyntaxTree tree;
    private final Source source;
    private final List<Change> changes = new ArrayList<>();
    private boolean binary;

    /** Whether something is there that OpenFOAM would expect raw in a binary file, but that can only be copied. */
    private boolean staysText;

    private record Change(long from, long to, FoamWriter.Body body) {}

    FormatConverter(SyntaxTree tree) {
        this.tree = tree;
        this.source = tree.source();
    }

    void write(Path target, WriteOptions wanted) {
        List<Node> top = tree.statements();
        String className = tree.header().className();
        if (className.equals(Header.COLLATED)) {
            throw new InputException(source.file(), "a collated file is not converted; reconstruct the case first");
        }
        Node header = top.stream().filter(tree::isHeader).findFirst().orElse(null);
        List<Value> faces =
                className.equals("faceList") || className.equals("faceCompactList") ? faceLists(top) : List.of();
        if (faces.isEmpty()) {
            lists(top, BinaryBulk.typeOf(className), className);
        }
        boolean unknownData = changes.isEmpty()
                && top.stream().anyMatch(node -> node.kind() == Kind.LIST || node.kind() == Kind.BULK);
        binary = wanted.binary() && header != null && !staysText && !unknownData;
        if (header != null) {
            header(header.last(), faces.isEmpty() ? className : binary ? "faceCompactList" : "faceList");
        }
        changes.sort(Comparator.comparingLong(Change::from));
        FoamWriter.rewrite(target, new WriteOptions(binary, wanted.precision(), wanted.gzip()), out -> {
            long copied = 0;
            for (Change change : changes) {
                out.copy(source, copied, change.from());
                change.body().writeTo(out);
                copied = change.to();
            }
            out.copy(source, copied, source.size());
        });
    }

    private void header(Node block, String className) {
        String format = binary ? "binary" : "ascii";
        List<Slot> slots = Slot.among(tree, block.inner(), false);
        StringBuilder missing = new StringBuilder();
        for (List<String> entry :
                List.of(List.of("format", format), List.of("arch", FoamWriter.ARCH), List.of("class", className))) {
            Slot slot = slots.stream()
                    .filter(one -> one.key().equals(entry.get(0)) && one.parts().size() == 3)
                    .findFirst()
                    .orElse(null);
            if (slot != null) {
                changes.add(new Change(
                        slot.parts().get(1).start(), slot.parts().get(1).end(), out -> out.text(entry.get(1))));
            } else if (binary && !entry.get(1).isEmpty()) {
                missing.append("    ")
                        .append(entry.get(0))
                        .append(" ".repeat(12 - entry.get(0).length()))
                        .append(entry.get(1))
                        .append(";\n");
            }
        }
        changes.add(new Change(block.end() - 1, block.end() - 1, out -> out.text(missing.toString())));
    }

    /** Faces are one list in ascii and two in binary. */
    private List<Value> faceLists(List<Node> top) {
        List<Value> lists = new ArrayList<>();
        List<Node> data = top.stream()
                .filter(node -> node.kind() == Kind.NUMBER || Literals.isPlainList(node))
                .toList();
        for (Node node : data) {
            Literals.append(
                    lists,
                    node.kind() == Kind.NUMBER ? Literals.token(source, node) : Literals.list(source, node),
                    Literals.Place.TOP_LEVEL);
        }
        boolean compact = tree.header().className().equals("faceCompactList");
        if (lists.size() != (compact ? 2 : 1)) {
            throw new InputException(
                    source.file(), "the lists of faces are not as the header's class says; restore the file");
        }
        changes.add(new Change(data.get(0).start(), data.get(data.size() - 1).end(), out -> {
            int[][] rows = compact
                    ? compactRows(lists.get(0), lists.get(1).labels())
                    : lists.get(0).labelLists();
            if (binary) {
                out.labels(rows[0]);
                out.text("\n\n").labels(rows[1]);
            } else {
                out.rows(rows[0], rows[1]);
            }
        }));
        return lists;
    }

    private static int[][] compactRows(Value offsets, int[] points) {
        int[] start = offsets.size() == 0 ? new int[1] : offsets.labels();
        int[] sorted = start.clone();
        Arrays.sort(sorted);
        if (start[0] != 0 || start[start.length - 1] != points.length || !Arrays.equals(start, sorted)) {
            throw offsets.error("count mismatch: the faces' offsets do not fit the point labels; restore the file");
        }
        return new int[][] {start, points};
    }

    /** Notes the lists among these nodes and within them. {@code fileType} is the type of those without one of their own. */
    private void lists(List<Node> nodes, BinaryBulk.@Nullable Type fileType, String className) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            String name = i > 0 && nodes.get(i - 1).kind() == Kind.WORD ? tree.text(nodes.get(i - 1)) : "";
            BinaryBulk.Type type = name.startsWith("List<") ? BinaryBulk.typeOf(name) : fileType;
            boolean counted =
                    node.kind() == Kind.NUMBER && i + 1 < nodes.size() && Literals.isPlainList(nodes.get(i + 1));
            boolean empty =
                    !counted && node.kind() == Kind.NUMBER && tree.text(node).equals("0");
            if (type != null && (counted || empty || Literals.isPlainList(node))) {
                List<Value> joined = new ArrayList<>();
                if (counted) {
                    joined.add(Literals.token(source, node));
                }
                Node last = nodes.get(counted ? ++i : i);
                Literals.append(
                        joined,
                        empty ? Literals.token(source, last) : Literals.list(source, last),
                        Literals.Place.TOP_LEVEL);
                boolean brackets =
                        type.components() > 1 || (name.startsWith("List<") ? name : className).contains("spherical");
                changes.add(new Change(
                        node.start(), last.end(), out -> write(out, joined.get(joined.size() - 1), type, brackets)));
                staysText |= type.content() == BinaryBulk.Content.ROWS
                        || (type.content() == BinaryBulk.Content.LABELS && brackets);
            } else if (node.bulk() instanceof BinaryBulk) {
                throw source.error(
                        node.start(), "the layout of this binary list is unknown; convert it with OpenFOAM's own tool");
            } else {
                staysText |= node.kind() == Kind.LIST
                        && i > 1
                        && nodes.get(i - 2).kind() == Kind.WORD
                        && BinaryBulk.typeOf(tree.text(nodes.get(i - 2))) != null;
                staysText |= node.kind() == Kind.DIRECTIVE;
                lists(node.children(), null, className);
            }
        }
    }

    private static void write(FoamWriter out, Value list, BinaryBulk.Type type, boolean brackets) throws IOException {
        switch (type.content()) {
            case LABELS -> {
                if (brackets) {
                    out.text(list.text());
                } else {
                    out.labels(list.labels());
                }
            }
            case BYTES -> {
                List<Value> items = list.items();
                boolean[] flags = new boolean[items.size()];
                for (int i = 0; i < flags.length; i++) {
                    flags[i] = items.get(i).flag();
                }
                out.flags(flags);
            }
            case ROWS -> {
                int[][] rows = list.labelLists();
                out.rows(rows[0], rows[1]);
            }
            default -> out.scalars(list.scalars(type.components()), type.components(), brackets);
        }
    }
}
