package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.syntax.Node;
import org.rholent.io.internal.syntax.Node.Kind;
import org.rholent.io.internal.syntax.SyntaxTree;

/** Works out which bytes of a file an edit changes. */
final class Editor {
    private final SyntaxTree tree;
    private final Source source;
    private final DictionaryReader reader;
    private final List<Splice> splices = new ArrayList<>();

    /**
     * How far a path leads through what is written.
     *
     * @param found every place where the whole path is written
     * @param parents every place where the part before {@code step} is written; none for the top level
     */
    private record Trail(
            List<Slot> found, List<Slot> parents, List<Slot> siblings, EntryPath path, EntryPath.Step step) {}

    Editor(SyntaxTree tree, DictionaryReader reader) {
        this.tree = tree;
        this.source = tree.source();
        this.reader = reader;
    }

    void save() {
        splices.sort(Comparator.comparingLong(Splice::from));
        for (int i = 1; i < splices.size(); i++) {
            if (splices.get(i).from() < splices.get(i - 1).to()) {
                throw source.error(splices.get(i).from(), "two of the changes overlap; make them one after the other");
            }
        }
        Splice.apply(source, splices);
    }

    private Trail trail(String text) {
        List<Slot> parents = List.of();
        List<Slot> slots = Slot.among(tree, tree.statements(), false);
        for (EntryPath path = EntryPath.of(text); ; ) {
            List<Slot> here = slots;
            EntryPath.Step step =
                    path.step(key -> here.stream().anyMatch(slot -> slot.key().equals(key)));
            List<Slot> found =
                    here.stream().filter(slot -> slot.key().equals(step.key())).toList();
            EntryPath below = step.below();
            if (below == null || found.isEmpty()) {
                return new Trail(found, parents, here, path, step);
            }
            if (last(found).body() == null) {
                throw source.error(
                        last(found).start(),
                        Source.quote(step.key())
                                + " is not a dictionary; check the path, and separate it with / if a keyword has a dot");
            }
            parents = found;
            slots = found.stream().flatMap(slot -> slot.inner(tree).stream()).toList();
            path = below;
        }
    }

    private static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }

    void set(String path, String given) {
        Trail trail = trail(path);
        if (trail.found().isEmpty()) {
            insert(trail, path, checked(given));
            return;
        }
        String value = checked(given);
        Slot slot = last(trail.found());
        List<Node> parts = slot.parts();
        if (parts.size() == 1 || (inList(trail) && !value.startsWith("{"))) {
            throw source.error(slot.start(), "this value cannot be replaced so; set the entries within it");
        }
        if (value.startsWith("{")) {
            // Earlier dictionaries of this name would be merged with the new one.
            trail.found().subList(0, trail.found().size() - 1).forEach(this::cut);
        }
        long keyEnd = parts.get(0).end();
        if (slot.isDictionary() != value.startsWith("{")) {
            splices.add(new Splice(keyEnd, slot.end(), " " + value + (slot.isDictionary() ? ";" : "")));
        } else if (parts.size() == 2 && !slot.isDictionary()) {
            splices.add(new Splice(keyEnd, keyEnd, " " + value));
        } else {
            long end = slot.isDictionary()
                    ? slot.end()
                    : parts.get(parts.size() - 2).end();
            splices.add(new Splice(parts.get(1).start(), end, (parts.get(1).start() == keyEnd ? " " : "") + value));
        }
    }

    void add(String path, String value) {
        Trail trail = trail(path);
        if (!trail.found().isEmpty()) {
            throw source.error(last(trail.found()).start(), "'" + path + "' is already there; set it instead");
        }
        insert(trail, path, checked(value));
    }

    boolean remove(String path) {
        Trail trail = trail(path);
        trail.found().forEach(this::cut);
        if (inList(trail)) {
            recount(last(trail.parents()), -trail.found().size());
        }
        return !trail.found().isEmpty();
    }

    private static boolean inList(Trail trail) {
        return !trail.parents().isEmpty() && !last(trail.parents()).isDictionary();
    }

    private void recount(Slot list, int change) {
        Node count = list.count();
        if (count != null) {
            splices.add(new Splice(
                    count.start(),
                    count.end(),
                    Integer.toString(list.inner(tree).size() + change)));
        }
    }

    /** Removes an entry, and its lines if nothing else stands on them. */
    private void cut(Slot slot) {
        if (slot.parts().size() == 1) {
            throw source.error(slot.start(), "this list is all that the file holds; remove the file instead");
        }
        long from = blanksBefore(slot.start());
        long to = slot.end();
        while (isBlank(to)) {
            to++;
        }
        boolean alone = startsLine(from) && endsLine(to);
        long next = to + (source.bytes().at(to) == '\r' && source.bytes().at(to + 1) == '\n' ? 2 : 1);
        splices.add(alone ? new Splice(from, Math.min(next, source.size()), "") : new Splice(slot.start(), to, ""));
    }

    private void insert(Trail trail, String path, String value) {
        if (trail.step().below() != null) {
            requireParent(trail, path);
        }
        String text = entryText(trail.path(), value, valueColumn(trail.siblings()));
        parseEntry(text, "'" + path + "' cannot be a keyword; put a pattern in double quotes");
        if (inList(trail)) {
            if (text.endsWith(";")) {
                throw source.error(
                        last(trail.parents()).start(), "this list holds dictionaries; give the new one in braces");
            }
            recount(last(trail.parents()), 1);
        }
        Node body = trail.parents().isEmpty() ? null : last(trail.parents()).body();
        List<Node> content = body == null ? tree.statements() : body.inner();
        long limit = body == null ? source.size() : body.end() - 1;
        // A brace too many is harmless only while nothing follows it.
        for (int i = content.size() - 1; i >= 0 && isFiller(content.get(i)); i--) {
            if (content.get(i).kind() == Kind.BRACKET) {
                limit = content.get(i).start();
                content = content.subList(0, i);
            }
        }
        long after = !content.isEmpty() ? last(content).end() : body == null ? limit : body.start() + 1;
        long lineEnd = lineEnd(after, limit);
        if (lineEnd < 0) {
            splices.add(
                    new Splice(after, after, " " + text.replaceAll("\n\\s*", " ") + (content.isEmpty() ? " " : "")));
            return;
        }
        String indent = body == null ? "" : indent(body, trail.siblings());
        String separator = source.size() == 0 ? "" : body == null ? "\n\n" : "\n";
        splices.add(new Splice(lineEnd, lineEnd, separator + indent + text.replace("\n", "\n" + indent)));
    }

    private static boolean isFiller(Node statement) {
        return statement.kind() == Kind.BRACKET || statement.kind() == Kind.SEMICOLON;
    }

    /** A dictionary that is not written here must at least come from an include or a macro, or it is a slip. */
    private void requireParent(Trail trail, String path) {
        int cut = path.lastIndexOf(trail.path().separator());
        Entry parent;
        try {
            parent = EntryPath.of(path.substring(0, cut))
                    .follow(reader.withProblems(problem -> {}).read(source.file()));
        } catch (InputException missing) {
            String nearest = Spelling.nearest(
                    trail.step().key(), trail.siblings().stream().map(Slot::key).toList());
            throw new InputException(
                    source.file(),
                    "there is no dictionary '" + path.substring(0, cut) + "'; "
                            + (nearest != null
                                    ? "did you mean '" + nearest + "'?"
                                    : "add it first, or separate the path with / if a keyword has a dot"));
        }
        if (parent.isPattern() && !path.contains('"' + parent.key() + '"')) {
            throw parent.error("only the pattern \"" + parent.key()
                    + "\" matches; name it in the path, in double quotes, or add a dictionary");
        }
    }

    private String entryText(EntryPath path, String value, int column) {
        EntryPath.Step step = path.step(key -> false);
        String key = step.quoted() ? '"' + step.key() + '"' : step.key();
        if (!step.quoted() && key.chars().anyMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c))) {
            throw new InputException(
                    source.file(), Source.quote(key) + " cannot be a keyword; put it in double quotes");
        }
        EntryPath below = step.below();
        if (below != null) {
            return key + "\n{\n    " + entryText(below, value, column).replace("\n", "\n    ") + "\n}";
        }
        if (value.startsWith("{")) {
            return key + "\n" + value;
        }
        return key + (value.isEmpty() ? "" : " ".repeat(Math.max(1, column - key.length()))) + value + ";";
    }

    /** How far the values of the neighbours stand from the start of their keywords. */
    private int valueColumn(List<Slot> siblings) {
        int column = 16;
        for (Slot slot : siblings) {
            List<Node> parts = slot.parts();
            if (parts.size() > 2
                    && !source.breaksLine(slot.start(), parts.get(1).start())) {
                column = (int) Math.min(80, parts.get(1).start() - slot.start());
            }
        }
        return column;
    }

    private String indent(Node body, List<Slot> siblings) {
        boolean follows =
                !siblings.isEmpty() && startsLine(blanksBefore(last(siblings).start()));
        long model = follows ? last(siblings).start() : body.end() - 1;
        return source.text(blanksBefore(model), model) + (follows ? "" : "    ");
    }

    /** Where the line ends that goes on from here with blanks and comments only, or -1 if {@code limit} comes first. */
    private long lineEnd(long from, long limit) {
        boolean inBlock = false;
        boolean inLine = false;
        for (long at = from; at <= limit; at++) {
            if (!inBlock && endsLine(at)) {
                return at;
            }
            int pair = source.bytes().at(at) << 8 | source.bytes().at(at + 1);
            inLine |= !inBlock && pair == ('/' << 8 | '/');
            if (!inLine && pair == (inBlock ? '*' << 8 | '/' : '/' << 8 | '*')) {
                inBlock = !inBlock;
                at++;
            }
        }
        return -1;
    }

    private long blanksBefore(long position) {
        long start = position;
        while (isBlank(start - 1)) {
            start--;
        }
        return start;
    }

    private boolean isBlank(long position) {
        return source.bytes().at(position) == ' ' || source.bytes().at(position) == '\t';
    }

    private boolean startsLine(long position) {
        return endsLine(position - 1);
    }

    private boolean endsLine(long position) {
        int c = source.bytes().at(position);
        return c == '\n' || c == '\r' || c < 0;
    }

    /** The value without a last semicolon, once it is sure to leave the rest of the file's meaning alone. */
    private String checked(String given) {
        String value = given.strip().replaceFirst("\\s*;$", "");
        parseEntry(
                "key " + value + (value.startsWith("{") ? "" : ";"),
                Source.quote(given) + " is not one value; correct it");
        return value;
    }

    private void parseEntry(String text, String complaint) {
        String detail = null;
        try {
            Source entry = Source.of(text, source.file());
            List<Node> nodes = SyntaxTree.parse(entry, SyntaxTree.THROW).statements();
            if (nodes.size() == 1
                    && nodes.get(0).kind() == Kind.ENTRY
                    && nodes.get(0).end() == entry.size()) {
                return;
            }
        } catch (InputException malformed) {
            detail = String.valueOf(malformed.getMessage())
                    .substring(malformed.location().toString().length() + 2);
        }
        throw new InputException(
                source.file(),
                "nothing is changed, as " + (detail == null ? complaint : "the new text is malformed: " + detail));
    }
}
