package org.rholent.convert.diff;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rholent.convert.diff.Finding.Group;
import org.rholent.convert.diff.Finding.Kind;
import org.rholent.convert.diff.Finding.Verdict;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;

/**
 * Compares dictionaries after macros, includes and expressions are resolved. Order, comments, the header, quotes and
 * the spelling of numbers and switches do not count. Each number is held to the tolerance by itself.
 */
final class DictionaryDiff {
    private static final Set<String> ON = Set.of("on", "yes", "true");
    private static final Set<String> OFF = Set.of("off", "no", "false");
    private static final int LONGEST_QUOTE = 60;

    private final Ledger ledger;
    private final Group group;

    DictionaryDiff(Ledger ledger, Group group) {
        this.ledger = ledger;
        this.group = group;
    }

    /** Records each entry that differs, and one finding for all that agree. */
    void compare(Path candidate, Path reference) {
        Dictionary a = Dictionary.read(candidate);
        Dictionary b = Dictionary.read(reference);
        Map<String, Entry> offered = leaves(a);
        Map<String, Entry> expected = leaves(b);
        if (a.data().size() + b.data().size() > 0 && ledger.wants("list", group.name())) {
            Verdict verdict = same(a.data(), b.data(), "list") ? Verdict.PASS : Verdict.FAIL;
            ledger.add(group.stated(Kind.ENTRY, "list", verdict, "the values without a keyword"));
        }
        int agreeing = 0;
        for (Map.Entry<String, Entry> leaf : expected.entrySet()) {
            String path = leaf.getKey();
            Entry entry = offered.get(path);
            if (!wants(path, leaf.getValue())) {
                continue;
            }
            if (entry == null && !hasBelow(offered, path, leaf.getValue())) {
                ledger.add(group.missing(Kind.ENTRY, path));
            } else if (entry == null || same(entry, leaf.getValue(), path)) {
                agreeing++;
            } else {
                ledger.add(group.stated(Kind.ENTRY, path, Verdict.FAIL, contrast(entry, leaf.getValue())));
            }
        }
        offered.forEach((path, entry) -> {
            if (!expected.containsKey(path) && !hasBelow(expected, path, entry) && wants(path, entry)) {
                ledger.add(group.extra(Kind.ENTRY, path));
            }
        });
        if (agreeing > 0) {
            ledger.add(
                    group.stated(Kind.ENTRY, "entries", Verdict.PASS, agreeing + " of " + expected.size() + " agree"));
        }
    }

    private boolean wants(String path, Entry entry) {
        return ledger.wants(path, entry.key(), path.replaceFirst("/.*", ""), group.name());
    }

    /** Whether an empty dictionary on one side is a filled one on the other. */
    private static boolean hasBelow(Map<String, Entry> leaves, String path, Entry entry) {
        return entry.isDict() && leaves.keySet().stream().anyMatch(other -> other.startsWith(path + "/"));
    }

    /** The entries that hold no others, by their paths. */
    private static Map<String, Entry> leaves(Dictionary dictionary) {
        Map<String, Entry> leaves = new LinkedHashMap<>();
        for (Entry entry : dictionary.entries()) {

            if (entry.isDict() && !entry.dict().entries().isEmpty()) {
                leaves(entry.dict()).forEach((path, leaf) -> leaves.put(entry.key() + "/" + path, leaf));
            } else {
                leaves.put(entry.key(), entry);
            }
        }
        return leaves;
    }

    private boolean same(Entry a, Entry b, String path) {
        if (a.isDict() || b.isDict()) {
            return a.isDict() && b.isDict();
        }
        return same(withoutOwnName(a), withoutOwnName(b), path, b.key());
    }

    /** {@code nu nu [0 2 -1 0 0] 1;} means the same as {@code nu [0 2 -1 0 0] 1;}. */
    private static List<Value> withoutOwnName(Entry entry) {
        List<Value> values = entry.values();
        boolean named =
                values.size() == 3 && values.get(0).isWord() && values.get(1).isDimensions();
        return named ? values.subList(1, 3) : values;
    }

    private boolean same(List<Value> a, List<Value> b, String... names) {
        for (int i = 0; a.size() == b.size() && i < b.size(); i++) {
            if (!same(a.get(i), b.get(i), names)) {
                return false;
            }
        }
        return a.size() == b.size();
    }

    private boolean same(Value a, Value b, String... names) {
        if (a.isDimensions() && b.isDimensions()) {
            return a.dimensions().equals(b.dimensions()) && a.unitFactor() == b.unitFactor();
        } else if (a.isNumber() && b.isNumber()) {
            return Math.abs(a.scalar() - b.scalar())
                            <= ledger.settings.tolerances().entryLimit(Math.abs(b.scalar()), names)
                    && Double.isFinite(b.scalar());
        } else if (a.isList() && b.isList()) {
            return same(a.items(), b.items(), names);
        } else if (a.isDict() && b.isDict()) {
            Map<String, Entry> offered = leaves(a.dict());
            Map<String, Entry> expected = leaves(b.dict());
            return offered.size() == expected.size()
                    && expected.entrySet().stream().allMatch(leaf -> {
                        Entry entry = offered.get(leaf.getKey());
                        return entry != null && same(entry, leaf.getValue(), names[0]);
                    });
        }
        return meaning(a).equals(meaning(b));
    }

    private static String meaning(Value value) {
        String word = value.isWord() ? value.word() : value.text();
        return ON.contains(word) ? "on" : OFF.contains(word) ? "off" : word;
    }

    /** Quotes both values, from shortly before where they part. */
    private static String contrast(Entry candidate, Entry reference) {
        String a = candidate.isDict() ? "{}" : candidate.text().replaceAll("\\s+", " ");
        String b = reference.isDict() ? "{}" : reference.text().replaceAll("\\s+", " ");
        int common = 0;
        while (common < Math.min(a.length(), b.length()) && a.charAt(common) == b.charAt(common)) {
            common++;
        }
        int from = common < LONGEST_QUOTE / 2 ? 0 : common - LONGEST_QUOTE / 2;
        return quote(a, from) + " against " + quote(b, from) + " (line "
                + candidate.location().line() + ")";
    }

    private static String quote(String text, int from) {
        int to = Math.min(text.length(), from + LONGEST_QUOTE);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
