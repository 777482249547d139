package org.rholent.io.dict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.Spelling;
import org.rholent.io.internal.Source;

/**
 * A file's or a sub-dictionary's entries, with macros and directives resolved. A getter throws an {@link
 * InputException} that gives the place and the cure. Its default is for a missing entry only, not for a wrong one.
 */
public final class Dictionary {
    final String name;
    final Span span;
    final Map<String, Entry> byKey = new LinkedHashMap<>();
    final List<Value> data = new ArrayList<>(0);

    /** The keys that are patterns, oldest first. */
    private final List<String> patterns = new ArrayList<>(0);

    @Nullable
    Dictionary header;

    /** A directive whose entries are unknown. Any name that is not found might be among them. */
    @Nullable
    Value deferred;

    Dictionary(String name, Span span) {
        this.name = name;
        this.span = span;
    }

    /** Reads a file, or its {@code .gz}. {@link DictionaryReader} has the options. */
    public static Dictionary read(Path file) {
        return DictionaryReader.around(file).read(file);
    }

    public static Dictionary parse(String text, Path nameForMessages) {
        return DictionaryReader.around(nameForMessages).parse(text, nameForMessages);
    }

    public Location location() {
        return span.location();
    }

    /** The file's {@code FoamFile} entry, which is not among {@link #entries}; empty if there is none. */
    public Dictionary header() {
        return header != null ? header : new Dictionary("FoamFile", span);
    }

    /** What the file holds without a keyword, such as the list in a mesh's {@code points}. */
    public List<Value> data() {
        return List.copyOf(data);
    }

    /** The entries in the order of their first appearance. */
    public List<Entry> entries() {
        return List.copyOf(byKey.values());
    }

    /** The entries, at any depth, that neither a getter nor a macro has used so far. */
    public List<Entry> unread() {
        List<Entry> unread = new ArrayList<>();
        for (Entry entry : byKey.values()) {
            if (!entry.read) {
                unread.add(entry);
            } else if (entry.isDict()) {
                unread.addAll(entry.dict().unread());
            }
        }
        return unread;
    }

    public boolean has(String key) {
        return lookUp(key, true) != null;
    }

    /** The entry with this keyword, or else the last one whose pattern matches it. */
    public @Nullable Entry find(String key) {
        Entry entry = lookUp(key, true);
        if (entry != null) {
            entry.read = true;
        } else if (deferred != null) {
            deferred.refuseIfDeferred();
        }
        return entry;
    }

    public Entry entry(String key) {
        Entry entry = find(key);
        if (entry == null) {
            throw Mistakes.missing(this, key);
        }
        return entry;
    }

    /** Like {@link #find}, but a default must not hide a wrong letter case or a missing semicolon. */
    private @Nullable Entry optional(String key) {
        Entry entry = find(key);
        if (entry == null) {
            Mistakes.refuseIfHidden(this, key);
        }
        return entry;
    }

    public Dictionary dict(String key) {
        return entry(key).dict();
    }

    public @Nullable Dictionary findDict(String key) {
        Entry entry = optional(key);
        return entry == null ? null : entry.dict();
    }

    public Dictionary dictOrEmpty(String key) {
        Dictionary dict = findDict(key);
        return dict != null ? dict : new Dictionary(key, span);
    }

    /** A number. One with units, such as {@code 5 [mm]}, is converted to SI. */
    public double scalar(String key) {
        Measure measure = Measure.of(entry(key), null);
        return measure.factor() * measure.value().scalar();
    }

    public double scalar(String key, double otherwise) {
        return optional(key) == null ? otherwise : scalar(key);
    }

    public int label(String key) {
        return entry(key).value().label();
    }

    public int label(String key, int otherwise) {
        return optional(key) == null ? otherwise : label(key);
    }

    public boolean flag(String key) {
        return entry(key).value().flag();
    }

    public boolean flag(String key, boolean otherwise) {
        return optional(key) == null ? otherwise : flag(key);
    }

    /** A word, or a string without its quotes. */
    public String word(String key) {
        return entry(key).value().word();
    }

    public String word(String key, String otherwise) {
        return optional(key) == null ? otherwise : word(key);
    }

    /** A list of words; a single word counts as a list of one. */
    public List<String> words(String key) {
        Entry entry = entry(key);
        List<Value> values = entry.values();
        boolean typed = values.size() > 1 && Literals.isListType(values.get(0));
        Value value = entry.only(values.subList(typed ? 1 : 0, values.size()));
        if (typed && value.isNumber() && value.scalar() == 0) {
            return List.of();
        }
        return value.isWord()
                ? List.of(value.word())
                : value.items().stream().map(Value::word).toList();
    }

    public double[] vector(String key) {
        return Measure.of(entry(key), null).vector();
    }

    /** Reads {@code [name] [dimensions] value} in SI. Dimensions may be left out, but must not be wrong. */
    public double dimensioned(String key, Dimensions expected) {
        Measure measure = Measure.of(entry(key), expected);
        return measure.factor() * measure.value().scalar();
    }

    public double[] dimensionedVector(String key, Dimensions expected) {
        return Measure.of(entry(key), expected).vector();
    }

    /** Looks the entry's word up in a table. {@code what} names the kind of thing for the message. */
    public <T> T choice(String key, String what, Map<String, T> table) {
        Value value = entry(key).value();
        T chosen = table.get(value.word());
        if (chosen == null) {
            throw value.error("unknown " + what + " " + Source.quote(value.word()) + "; "
                    + Spelling.hint(value.word(), table.keySet()));
        }
        return chosen;
    }

    /** The entries in OpenFOAM's syntax, without header or outer braces. */
    @Override
    public String toString() {
        return new FoamText().content(this).toString();
    }

    @Nullable
    Entry lookUp(String key, boolean byPattern) {
        Entry exact = byKey.get(key);
        for (int i = patterns.size() - 1; exact == null && byPattern && i >= 0; i--) {
            Entry candidate = byKey.get(patterns.get(i));
            if (candidate != null && candidate.matches(key)) {
                return candidate;
            }
        }
        return exact;
    }

    /** Adds an entry, or replaces one in its place. */
    void put(Entry entry) {
        byKey.put(entry.key(), entry);
        if (entry.isPattern()) {
            patterns.add(entry.key());
        }
    }

    /** Adds an entry; two dictionaries of one name are joined, entry by entry. */
    void merge(Entry entry) {
        Entry old = byKey.get(entry.key());
        if (old == null || !old.isDict() || !entry.isDict()) {
            put(entry);
            return;
        }
        Dictionary target = old.values.get(0).dict();
        Dictionary added = entry.values.get(0).dict();
        for (Entry inner : added.byKey.values()) {
            target.merge(inner);
        }
        if (added.deferred != null) {
            target.deferred = added.deferred;
        }
    }
}
