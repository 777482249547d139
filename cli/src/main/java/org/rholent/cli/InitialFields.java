package org.rholent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.io.field.Field;
import org.rholent.io.internal.SourceLoader;
import org.rholent.solver.flow.Checkpoint;
import org.rholent.solver.meshing.SetAlphaField;
import org.rholent.solver.meshing.SetFields;

/**
 * What an {@code Allrun} does to the fields between meshing and solving, and its undoing. A field is changed only when its
 * old file is kept: in {@code 0.orig}, or beside it as {@code NAME.orig}.
 */
final class InitialFields {
    /** In the time folder: the name and checksum of each file that was set. */
    static final String RECORD = ".set-by-run";

    private static final String REGIONS = "setFields";
    private static final String SHAPE = "setAlphaField";
    private static final String SPARE = ".orig";

    /** Programs that set initial fields, OpenFOAM's and those that cases bring along. */
    private static final String FIELD_TOOLS =
            "mapFields|set(?!Fields|AlphaField)[A-Z]\\w+|generate[A-Z]\\w*|potentialFoam|funkySetFields|changeDictionary|applyBoundaryLayer|boxTurb";

    private InitialFields() {}

    /** Applies the case's setFieldsDict and setAlphaFieldDict, unless the fields have been set or solved already. */
    static void set(FoamCase foamCase, TimeFolder start, PrintWriter out, Consumer<String> warnings)
            throws IOException {
        if (Checkpoint.read(start).index() > 0) {
            return;
        }
        Scripts.calls(foamCase, FIELD_TOOLS)
                .forEach((program, line) -> warnings.accept(line + ": 'run' does not start " + program
                        + "; unless you have, the initial fields lack what it sets"));
        Set<String> names = fieldsToSet(foamCase);
        if (names.isEmpty()) {
            return;
        }
        for (String name : names) {
            Path spare = find(start, name + SPARE);
            if (!start.has(name) && spare != null) {
                copy(spare, start, name);
            }
        }
        List<String> present = names.stream().filter(start::has).toList();
        for (String name : present) {
            if (!isUniform(start.field(name)) && !isTemplate(foamCase, start, name)) {
                out.println("Kept " + start.name() + "/" + name + ", which has been set already, and so did not apply "
                        + String.join(" or ", programs(foamCase)));
                return;
            }
        }
        for (String name : present) {
            keepOriginal(foamCase, start, name, out);
        }
        for (String program : programs(foamCase)) {
            Dictionary settings = foamCase.dictionary(dictionaryOf(program));
            if (program.equals(REGIONS)) {
                SetFields.apply(foamCase, settings, out::println, warnings);
            } else {
                SetAlphaField.apply(foamCase, settings);
                out.println("Set " + settings.word("field") + " from setAlphaFieldDict");
            }
        }
        StringBuilder record = new StringBuilder();
        for (String name : present) {
            record.append(stamp(start, name)).append('\n');
        }
        Files.writeString(start.path().resolve(RECORD), record);
    }

    /** Puts back the original of each field that is still as {@link #set} left it. */
    static void restore(FoamCase foamCase, TimeFolder start) throws IOException {
        Path record = start.path().resolve(RECORD);
        if (!Files.exists(record)) {
            return;
        }
        for (String line : Files.readAllLines(record)) {
            String name = line.substring(0, Math.max(0, line.lastIndexOf(' ')));
            Path spare = find(start, name + SPARE);
            Path original = spare != null ? spare : inTemplate(foamCase, name);
            if (original != null && line.equals(stamp(start, name))) {
                copy(original, start, name);
            }
        }
        Files.delete(record);
    }

    /** Those of the two programs that have a dictionary, as the case's scripts call them if they do. */
    private static List<String> programs(FoamCase foamCase) {
        Set<String> called = Scripts.calls(foamCase, REGIONS + "|" + SHAPE).keySet();
        return (called.isEmpty() ? List.of(REGIONS, SHAPE) : called)
                .stream().filter(program -> foamCase.has(dictionaryOf(program))).toList();
    }

    private static String dictionaryOf(String program) {
        return "system/" + program + "Dict";
    }

    private static Set<String> fieldsToSet(FoamCase foamCase) {
        Set<String> names = new LinkedHashSet<>();
        List<String> programs = programs(foamCase);
        if (programs.contains(REGIONS)) {
            Dictionary settings = foamCase.dictionary(dictionaryOf(REGIONS));
            Entry defaults = settings.find("defaultFieldValues");
            collectNames(defaults == null ? List.of() : defaults.values(), names);
            collectNames(settings.entry("regions").values(), names);
        }
        if (programs.contains(SHAPE)) {
            names.add(foamCase.dictionary(dictionaryOf(SHAPE)).word("field"));
        }
        names.removeIf(name -> name.contains("/"));
        return names;
    }

    /** Finds each word that follows one such as {@code volScalarFieldValue}. */
    private static void collectNames(List<Value> values, Set<String> names) {
        for (int i = 0; i < values.size(); i++) {
            Value value = values.get(i);
            if (value.isList()) {
                collectNames(value.items(), names);
            } else if (value.isDict() && value.dict().has("fieldValues")) {
                collectNames(value.dict().entry("fieldValues").values(), names);
            } else if (value.isWord() && value.word().endsWith("FieldValue") && i + 1 < values.size()) {
                names.add(values.get(i + 1).word());
            }
        }
    }

    private static boolean isUniform(Field field) {
        double[] values = field.values();
        int size = field.rank().components();
        return IntStream.range(size, values.length).allMatch(i -> values[i] == values[i - size]);
    }

    private static boolean isTemplate(FoamCase foamCase, TimeFolder start, String name) throws IOException {
        return isSame(find(start, name), inTemplate(foamCase, name));
    }

    /** An older spare that differs from the field is kept too, under a number. */
    private static void keepOriginal(FoamCase foamCase, TimeFolder start, String name, PrintWriter out)
            throws IOException {
        Path file = find(start, name);
        Path spare = find(start, name + SPARE);
        if (file == null || (spare == null ? isTemplate(foamCase, start, name) : isSame(file, spare))) {
            return;
        }
        if (spare != null) {
            int number = 1;
            while (find(start, name + "." + number + SPARE) != null) {
                number++;
            }
            copy(spare, start, name + "." + number + SPARE);
        }
        copy(file, start, name + SPARE);
        out.println("Saved " + start.name() + "/" + name + " as " + name + SPARE);
    }

    private static boolean isSame(@Nullable Path file, @Nullable Path other) throws IOException {
        return file != null && other != null && Files.mismatch(file, other) < 0;
    }

    private static @Nullable Path find(TimeFolder folder, String name) {
        return SourceLoader.find(folder.path().resolve(name));
    }

    private static @Nullable Path inTemplate(FoamCase foamCase, String name) {
        Path template = CaseFiles.initialTemplate(foamCase);
        return template == null ? null : SourceLoader.find(template.resolve(name));
    }

    /** Keeps the file packed or plain as it is, and removes the other form. */
    private static void copy(Path file, TimeFolder folder, String name) throws IOException {
        boolean packed = file.toString().endsWith(".gz");
        Files.copy(file, folder.path().resolve(packed ? name + ".gz" : name), StandardCopyOption.REPLACE_EXISTING);
        Files.deleteIfExists(folder.path().resolve(packed ? name : name + ".gz"));
    }

    private static String stamp(TimeFolder folder, String name) throws IOException {
        CRC32 checksum = new CRC32();
        Path file = find(folder, name);
        checksum.update(file == null ? new byte[0] : Files.readAllBytes(file));
        return name + " " + checksum.getValue();
    }
}
