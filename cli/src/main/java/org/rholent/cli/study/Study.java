package org.rholent.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;

/** A study's variants: their numbers, values and folders. */
public final class Study implements AutoCloseable {
    /**
     * Where a study comes from and goes to.
     *
     * @param template the template case, if it is not the one beside the study
     * @param meshDict a file in the template's {@code system} that replaces its mesh dictionary
     * @param output the folder of the variants, if it is not the study's
     */
    public record Sources(
            Path file,
            List<Path> methods,
            @Nullable Path template,
            MeshKind mesh,
            @Nullable String meshDict,
            @Nullable Path output,
            String prefix) {}

    final Grid grid;
    final MeshKind mesh;
    final Path output;
    private final Path file;
    private final String name;
    private final CaseTemplate template;
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final Python python;
    private final Consumer<String> warnings;

    public Study(Sources sources, Consumer<String> warnings) {
        this.warnings = warnings;
        file = sources.file.toAbsolutePath().normalize();
        Path home = file.resolveSibling("");
        grid = new Grid(file, sources.methods, warnings);
        mesh = sources.mesh;
        output = sources.output == null ? home : sources.output.toAbsolutePath().normalize();
        name = (sources.prefix.isEmpty() ? "" : sources.prefix + "-") + Disk.name(file);
        template =
                new CaseTemplate(TemplateFolder.find(file, sources.template), mesh, sources.meshDict, grid.geometry());
        if (output.startsWith(template.folder)) {
            throw new InputException(output, "variants cannot lie inside their template; name another folder with -o");
        }
        if (Files.exists(output) && !Files.isDirectory(output)) {
            throw new InputException(output, "this is a file; give -o a folder");
        }
        defaults.putAll(Defaults.in(template.folder));
        defaults.putAll(Defaults.in(home));
        grid.geometry().forEach(defaults::putIfAbsent);
        python = new Python(home, line -> warnings.accept("python3 prints: " + line));
    }

    public int size() {
        return grid.size();
    }

    public Path folder(int variant) {
        return output.resolve(String.format(Locale.ROOT, "%s_%05d_%s", name, variant, template.name()));
    }

    /** A file that is about the whole study. */
    Path ownFile(String extension) {
        return output.resolve(name + "-" + mesh + "." + extension);
    }

    /** The numbers and varied values of these variants, under a heading, in columns. */
    public List<String> listing(List<Integer> variants) {
        List<String> heading = new ArrayList<>(List.of("variant"));
        heading.addAll(grid.varied());
        List<List<String>> rows = new ArrayList<>(List.of(heading));
        for (int variant : variants) {
            List<String> row = new ArrayList<>(List.of(String.valueOf(variant)));
            Map<String, String> values = given(variant);
            grid.varied().forEach(key -> row.add(values.getOrDefault(key, "-")));
            rows.add(row);
        }
        StringBuilder format = new StringBuilder();
        for (int i = 0; i < heading.size(); i++) {
            int column = i;
            int width = rows.stream()
                    .mapToInt(row -> row.get(column).length())
                    .max()
                    .orElse(0);
            format.append("%-").append(width + 2).append('s');
        }
        return rows.stream()
                .map(row -> String.format(Locale.ROOT, format.toString(), row.toArray())
                        .stripTrailing())
                .toList();
    }

    /** The varied values of a variant, on one line. */
    String label(int variant) {
        Map<String, String> values = given(variant);
        return String.join(
                ", ",
                grid.varied().stream()
                        .filter(values::containsKey)
                        .map(key -> key + " " + values.get(key))
                        .toList());
    }

    /** A misspelt name leaves its default in force, and a varied one gives equal variants. */
    public void warnOfUnusedParameters() {
        Set<String> words = template.wordsInCode();
        Set<String> used = new HashSet<>(words);
        used.add("solver");
        if (mesh == MeshKind.HEXREFINED) {
            used.addAll(List.of("resolution", "n_base"));
        }
        // These serve other kinds of mesh, and most of LENT's studies carry them.
        used.addAll(mesh.usesCfMesh() ? List.of("n_base") : List.of("n_base", "surface_file"));
        grid.definitions().forEach((key, location) -> {
            if (!used.contains(key)) {
                String nearest = Spelling.nearest(key, words.stream().sorted().toList());
                warnings.accept(location + ": no template uses '" + key + "', so it has no effect"
                        + (nearest == null ? "" : "; did you mean '" + nearest + "'?"));
            }
        });
    }

    /** Fills in a variant's templates, writing nothing, and throws if that cannot be done. */
    public void check(int variant) {
        expand(variant);
    }

    /**
     * Writes a variant's folder, unless it is there. A folder that is replaced is renamed, never deleted.
     *
     * @param fresh whether to replace any folder; otherwise only one that has failed with other inputs is replaced
     * @return whether the folder is new
     */
    public boolean prepare(int variant, boolean fresh) throws IOException {
        Path folder = folder(variant);
        String fingerprint = template.fingerprint(given(variant));
        if (Files.exists(folder) && !fresh) {
            VariantState state = VariantState.in(folder);
            if (state != null && state.get("inputs").equals(fingerprint)) {
                return false;
            }
            if (state == null || !state.hasFailed()) {
                throw new InputException(
                        folder,
                        (state == null
                                        ? "no study of rholent made this"
                                        : "this was made from other values or templates")
                                + "; make it anew with -fresh, which keeps it as .old1, or use -o or -prefix");
            }
        }
        CaseTemplate.Expansion expansion = expand(variant);
        Path draft = folder.resolveSibling("." + Disk.name(folder) + ".new");
        if (Files.exists(draft)) {
            PathUtils.deleteDirectory(draft);
        }
        template.write(expansion, Files.createDirectories(draft));
        Map<String, String> parameters = new LinkedHashMap<>(expansion.parameters());
        parameters
                .keySet()
                .removeIf(key -> key.startsWith("_") || automatic(variant).containsKey(key));
        new VariantState(fingerprint, parameters).write(draft);
        if (Files.exists(folder)) {
            setAside(folder);
        }
        Files.move(draft, folder);
        return true;
    }

    private void setAside(Path folder) throws IOException {
        new VariantLock(folder).close();
        int number = 1;
        while (Files.exists(Path.of(folder + ".old" + number))) {
            number++;
        }
        Path kept = Files.move(folder, Path.of(folder + ".old" + number));
        warnings.accept("the former variant is kept as " + Disk.name(kept));
    }

    private CaseTemplate.Expansion expand(int variant) {
        Map<String, String> values = new LinkedHashMap<>(automatic(variant));
        values.putAll(given(variant));
        return template.expand(new Scope(values, python, file));
    }

    private Map<String, String> given(int variant) {
        Map<String, String> values = new LinkedHashMap<>(defaults);
        values.putAll(grid.values(variant));
        return values;
    }

    /** The names that PyFoam sets by itself. */
    private Map<String, String> automatic(int variant) {
        Path folder = folder(variant);
        return Map.of(
                "casePath",
                "\"" + folder + "\"",
                "caseName",
                "\"" + Disk.name(folder) + "\"",
                "numberOfProcessors",
                "1");
    }

    @Override
    public void close() {
        python.close();
    }
}
