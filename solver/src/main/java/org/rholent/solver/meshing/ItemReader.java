package org.rholent.solver.meshing;

import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;

/** Reads a list whose items run on without separators, such as {@code hex (…) zone (…) simpleGrading (…) hex …}. */
final class ItemReader {
    private final List<Value> values;
    private Location location;
    private int position;

    ItemReader(Value list) {
        this.values = list.items();
        this.location = list.location();
    }

    private ItemReader(Location location) {
        this.values = List.of();
        this.location = location;
    }

    /** The items of an entry that is one list. */
    static ItemReader of(Entry entry) {
        List<Value> values = entry.values();
        if (values.isEmpty()) {
            throw entry.error("'" + entry.key() + "' must be a list; write " + entry.key() + " ( ... );");
        }
        ItemReader items = new ItemReader(values.get(0));
        // Some of OpenFOAM's tutorials lack the ';' before a last, empty entry, and nothing is lost by that.
        boolean harmless =
                values.size() == 3 && values.get(2).isList() && values.get(2).size() == 0;
        if (values.size() > 1 && !harmless) {
            throw values.get(1).error("the list '" + entry.key() + "' has ended; put a ';' after it");
        }
        return items;
    }

    /** The same, with no items if the entry is absent. */
    static ItemReader ofOptional(Dictionary dictionary, String key) {
        return dictionary.has(key) ? of(dictionary.entry(key)) : new ItemReader(dictionary.location());
    }

    boolean hasNext() {
        return position < values.size();
    }

    boolean nextIsWord() {
        return hasNext() && values.get(position).isWord();
    }

    boolean nextIsList() {
        return hasNext() && values.get(position).isList();
    }

    /** Passes over the next item if it is this word. */
    boolean skip(String word) {
        boolean found = nextIsWord() && values.get(position).word().equals(word);
        if (found) {
            next(word);
        }
        return found;
    }

    Value next(String expected) {
        if (!hasNext()) {
            throw new InputException(location, "the list ends too early; add " + expected);
        }
        Value value = values.get(position++);
        location = value.location();
        return value;
    }
}
