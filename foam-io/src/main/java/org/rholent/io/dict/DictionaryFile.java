package org.rholent.io.dict;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rholent.io.InputException;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.syntax.SyntaxTree;

/**
 * Looks up and edits a file's entries by path: {@code solvers/p/tolerance}, or the same with dots. {@code FoamFile}
 * is the header and {@code entry0} the list in a file such as {@code boundary}. An edit is written at once and
 * atomically, and changes only the bytes of its entry.
 */
public final class DictionaryFile {
    private final Path file;
    private final DictionaryReader reader;

    public DictionaryFile(Path file) {
        this(file, DictionaryReader.around(file));
    }

    public DictionaryFile(Path file, DictionaryReader reader) {
        this.file = file;
        this.reader = reader;
    }

    /** The entry, resolved. */
    public Entry entry(String path) {
        return EntryPath.of(path).follow(reader.read(file));
    }

    /** The keywords under a path, or at the top for "". */
    public List<String> keywords(String path) {
        Dictionary dict = path.isEmpty() ? EntryPath.withFileParts(reader.read(file)) : EntryPath.entered(entry(path));
        return dict.entries().stream().map(entry -> FoamText.keyword(entry.key)).toList();
    }

    /** The whole file in OpenFOAM's syntax, with macros and directives resolved. */
    public String expanded() {
        Dictionary dict = reader.read(file);
        if (dict.header == null) {
            return dict.toString();
        }
        Entry format = dict.header.lookUp("format", false);
        if (format != null) {
            dict.header.put(new Entry(format.key, List.of(new Value(Value.Kind.WORD, format.key.span(), "ascii"))));
        }
        return "FoamFile\n" + Value.of(dict.header.span, dict.header).text() + "\n\n" + dict;
    }

    /** The resolved value under a path, or the whole file for "", as JSON. */
    public String json(String path) {
        return path.isEmpty() ? JsonText.of(EntryPath.withFileParts(reader.read(file))) : JsonText.of(entry(path));
    }

    /** Replaces an entry's value, or adds the entry. The value is in OpenFOAM's syntax, a dictionary with its braces. */
    public void set(String path, String value) {
        set(Map.of(path, value));
    }

    /** Does the same for {@code a=1, b/c=(0 0 1)}. Nothing is written unless all are well formed. */
    public void setAll(String assignments) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String assignment : Call.split(assignments)) {
            int equals = assignment.indexOf('=');
            if (equals <= 0) {
                throw new InputException(file, "'" + assignment.strip() + "' names no entry; write name=value");
            }
            values.put(assignment.substring(0, equals).strip(), assignment.substring(equals + 1));
        }
        set(values);
    }

    private void set(Map<String, String> values) {
        Editor editor = editor();
        values.forEach(editor::set);
        editor.save();
        values.keySet().forEach(this::warnIfOverridden);
    }

    /** Adds an entry, which must be new. */
    public void add(String path, String value) {
        Editor editor = editor();
        editor.add(path, value);
        editor.save();
    }

    /** Removes an entry, every time that it is written. */
    public void remove(String path) {
        Editor editor = editor();
        if (!editor.remove(path)) {
            Entry entry = entry(path);
            throw new InputException(
                    file,
                    "'" + path + "' is not written here, but comes from " + entry.location()
                            + "; remove it there, or use #remove");
        }
        editor.save();
    }

    private Editor editor() {
        return new Editor(SyntaxTree.parse(SourceLoader.load(file), SyntaxTree.THROW), reader);
    }

    private void warnIfOverridden(String path) {

        try {
            Entry entry =
                    EntryPath.of(path).follow(reader.withWarnings(warning -> {}).read(file));
            if (!SourceLoader.plainName(entry.location().file()).equals(SourceLoader.plainName(file))
                    && !entry.isDict()) {
                reader.warnings.accept(
                        entry.location() + ": this overrides the new value of '" + path + "'; change it here too");
            }
        } catch (InputException problem) {
            reader.warnings.accept(problem.getMessage());
        }
    }
}
