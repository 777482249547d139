package org.rholent.io.mesh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;
import org.rholent.io.internal.Source;

/** Reads the {@code N ( name { ... } ... )} of boundary and zone files. */
final class NamedDictionaries {
    private NamedDictionaries() {}

    static Map<String, Dictionary> read(Dictionary file, String what) {
        List<Value> items = MeshReader.list(file, 0).items();
        Map<String, Dictionary> named = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i += 2) {
            Value name = items.get(i);
            if (i + 1 == items.size()) {
                throw name.error("this " + what + " has no entries; add them in braces");
            }
            String word = name.isNumber() ? name.text() : name.word();
            if (named.put(word, items.get(i + 1).dict()) != null) {
                throw name.error("there is already a " + what + " " + Source.quote(word) + "; rename one");
            }
        }
        return named;
    }
}
