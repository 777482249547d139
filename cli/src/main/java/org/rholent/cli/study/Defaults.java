package org.rholent.cli.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryReader;
import org.rholent.io.dict.Entry;
import org.rholent.io.internal.SourceLoader;

/** A folder's {@code default.parameter}: an ordinary dictionary, whose entries may be described and grouped. */
final class Defaults {
    static final String FILE = "default.parameter";

    private Defaults() {}

    static Map<String, String> in(Path folder) {
        Map<String, String> values = new LinkedHashMap<>();
        if (SourceLoader.find(folder.resolve(FILE)) != null) {
            collect(DictionaryReader.of(folder).withPrecision(15).read(folder.resolve(FILE)), values);
        }
        return values;
    }

    private static void collect(Dictionary dictionary, Map<String, String> values) {
        for (Entry entry : dictionary.entries()) {
            if (entry.isDict() && entry.dict().has("default")) {
                values.put(entry.key(), entry.dict().entry("default").text());
            } else if (entry.isDict() && entry.dict().has("values")) {
                collect(entry.dict().dict("values"), values);
            } else {
                entry.requireKnown();
                values.put(entry.key(), entry.text());
            }
        }
    }
}
