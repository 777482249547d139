package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes apart a path such as {@code solvers/p/tolerance} or {@code solvers.alpha.water.nAlphaCorr}. */
record EntryPath(String rest, char separator) {
    /** OpenFOAM's name for the list that a file holds without a keyword. */
    static final String OWN_LIST = "entry0";

    /** The first keyword of a path, and what is left, or null at the end. */
    record Step(String key, boolean quoted, @Nullable EntryPath below) {}

    static EntryPath of(String path) {
        String rest = path.replaceFirst("^[:/!]", "");
        return new EntryPath(rest, rest.replaceAll("\"[^\"]*\"", "").contains("/") ? '/' : '.');
    }

    /** The longest start that is a known keyword, since keywords may hold dots; else the shortest. */
    Step step(Predicate<String> known) {
        int close = rest.startsWith("\"") ? rest.indexOf('"', 1) : -1;
        if (close > 0) {
            return new Step(rest.substring(1, close), true, after(close + 1));
        }
        int shortest = rest.length();
        int depth = 0;
        for (int cut = rest.length(); cut > 0; cut--) {
            if (cut == rest.length() || (rest.charAt(cut) == separator && depth == 0)) {
                shortest = cut;
                if (known.test(rest.substring(0, cut))) {
                    break;
                }
            }
            depth += rest.charAt(cut - 1) == ')' ? 1 : rest.charAt(cut - 1) == '(' ? -1 : 0;
        }
        return new Step(rest.substring(0, shortest), false, after(shortest));
    }

    private @Nullable EntryPath after(int cut) {
        return cut + 1 >= rest.length() ? null : new EntryPath(rest.substring(cut + 1), separator);
    }

    /** The entry at the path's end. Patterns match, and a list of named dictionaries is entered like a dictionary. */
    Entry follow(Dictionary top) {
        Dictionary dict = withFileParts(top);
        for (EntryPath path = this; ; ) {
            Dictionary here = dict;
            Step step = path.step(key -> here.lookUp(key, false) != null);
            if (here.lookUp(step.key(), false) == null && !step.quoted()) {
                step = path.lastPatternStep(here, step);
            }
            Entry entry = here.entry(step.key());
            path = step.below();
            if (path == null) {
                return entry;
            }
            dict = entered(entry);
        }
    }

    /** A pattern such as "alpha.*" also matches "alpha.water.solver", so the rest must lead somewhere within it. */
    private Step lastPatternStep(Dictionary dict, Step shortest) {
        for (int cut = rest.indexOf(separator); cut > 0; cut = rest.indexOf(separator, cut + 1)) {
            Entry entry = dict.lookUp(rest.substring(0, cut), true);
            EntryPath below = after(cut);
            if (entry != null && entry.isDict() && below != null) {
                Dictionary inner = entry.values.get(0).dict();
                if (inner.has(below.step(inner::has).key())) {
                    return new Step(rest.substring(0, cut), false, below);
                }
            }
        }
        Entry first = dict.lookUp(shortest.key(), true);
        boolean whole = (first == null || !first.isDict() || separator == '.') && dict.has(rest);
        return whole ? new Step(rest, false, null) : shortest;
    }

    /** The entries, with the header before them and the file's own lists after. */
    static Dictionary withFileParts(Dictionary top) {
        Dictionary all = new Dictionary(top.name, top.span);
        all.deferred = top.deferred;
        if (top.header != null) {
            all.put(new Entry(
                    Entry.Key.plain("FoamFile", top.header.span), List.of(Value.of(top.header.span, top.header))));
        }
        top.byKey.values().forEach(all::put);
        for (int i = 0; i < top.data.size(); i++) {
            all.put(new Entry(Entry.Key.plain("entry" + i, top.data.get(i).span), List.of(top.data.get(i))));
        }
        return all;
    }

    /** An entry's dictionary, or its list of {@code name { ... }} as one. */
    static Dictionary entered(Entry entry) {
        List<Value> values = entry.values();
        List<Value> items = new ArrayList<>(
                values.size() == 1 && values.get(0).isList()
                        ? values.get(0).list().written()
                        : List.of());
        if (items.stream().noneMatch(Value::isDict)) {
            return entry.dict();
        }
        Dictionary dict = new Dictionary(entry.key(), entry.key.span());
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i).isDict() && items.get(i - 1).isWord()) {
                dict.put(new Entry(Entry.Key.of(items.get(i - 1)), List.of(items.get(i))));
            }
        }
        return dict;
    }
}
