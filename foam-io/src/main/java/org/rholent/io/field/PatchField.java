package org.rholent.io.field;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Location;
import org.rholent.io.dict.Dictionary;

/** A field's condition on one patch. */
public final class PatchField {
    private final String patch;
    private final String type;
    private final Map<String, double[]> lists;
    private final Map<String, String> properties;
    private final @Nullable Dictionary entries;

    /**
     * Makes a condition to write.
     *
     * @param lists the entries that have a value for each face, such as {@code value} or {@code gradient}
     * @param properties all other entries but {@code type}, each value in OpenFOAM's syntax
     */
    public PatchField(String patch, String type, Map<String, double[]> lists, Map<String, String> properties) {
        this(patch, type, lists, properties, null);
    }

    PatchField(
            String patch,
            String type,
            Map<String, double[]> lists,
            Map<String, String> properties,
            @Nullable Dictionary entries) {
        this.patch = patch;
        this.type = type;
        this.lists = Collections.unmodifiableMap(new LinkedHashMap<>(lists));
        this.properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
        this.entries = entries;
    }

    /** The same condition with other values by face, as for another part of its patch. */
    public PatchField withLists(Map<String, double[]> otherLists) {
        return new PatchField(patch, type, otherLists, properties, entries);
    }

    public String patch() {
        return patch;
    }

    public String type() {
        return type;
    }

    public Map<String, double[]> lists() {
        return lists;
    }

    public Map<String, String> properties() {
        return properties;
    }

    /** The {@code value} entry, which many types leave out. */
    public double @Nullable [] value() {
        return lists.get("value");
    }

    /** Where the type was read, or else just the patch's name. */
    public Location location() {
        return entries == null
                ? Location.of(Path.of(patch))
                : entries.entry("type").location();
    }

    /** The entries as they were read; empty if the condition was not read from a file. */
    public Dictionary entries() {
        return entries != null ? entries : Dictionary.parse("", Path.of(patch));
    }
}
