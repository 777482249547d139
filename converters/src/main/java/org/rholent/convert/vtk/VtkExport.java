package org.rholent.convert.vtk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.results.Domain;
import org.rholent.convert.results.NameFilter;
import org.rholent.convert.results.PatchValues;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.Snapshot;
import org.rholent.convert.surface.Surfaces;
import org.rholent.convert.vtk.IndexFiles.Block;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.Patch;

/** Exports a case one time after another. A file that cannot be read is reported, and the rest goes on. */
public final class VtkExport {

    /** The things that can be exported. */
    public enum Part {
        INTERNAL,
        BOUNDARY,
        FRONT,
        POINT_DATA,
        FACE_FIELDS
    }

    /** What to export, and how. */
    public record Settings(VtkFormat format, Set<Part> parts, NameFilter fields, NameFilter patches) {}

    private final Results results;
    private final Settings settings;
    private final Consumer<String> warnings;
    private final ExportLayout layout;
    private final Set<String> warned = new LinkedHashSet<>();
    private final List<InputException> problems = new ArrayList<>();
    private @Nullable MeshDataSets dataSets;

    public VtkExport(Results results, Path folder, Settings settings, Consumer<String> warnings) {
        this.results = results;
        this.settings = settings;
        this.warnings = warnings;
        layout = new ExportLayout(results, folder, settings.format());
    }

    /** Writes the times, telling of each, and returns the file that opens them all. */
    public Path write(List<Snapshot> times, Consumer<String> progress) {
        if (!settings.fields().include().isEmpty()) {
            requireMatches(
                    "field",
                    settings.fields(),
                    times.stream()
                            .flatMap(time -> time.fieldNames().stream())
                            .distinct()
                            .toList());
        }
        for (Snapshot time : times) {
            List<Field> fields = write(time);
            List<String> names = fields.stream().map(Field::name).toList();
            progress.accept("time " + time.name() + ": " + (names.isEmpty() ? "no fields" : String.join(" ", names)));
        }
        return layout.writeIndex();
    }

    /** The fields and fronts that had to be left out. */
    public List<InputException> problems() {
        return problems;
    }

    private List<Field> write(Snapshot time) {
        Domain domain = time.domain();
        requireMatches(
                "patch",
                settings.patches(),
                domain.mesh().patches().stream()
                        .flatMap(VtkExport::names)
                        .distinct()
                        .toList());
        if (dataSets == null || !dataSets.isFor(domain)) {
            dataSets = new MeshDataSets(domain, has(Part.POINT_DATA));
        }
        MeshDataSets.AtTime data = dataSets.at(time.time(), () -> readFields(time, domain));
        List<Block> blocks = new ArrayList<>();
        if (has(Part.INTERNAL)) {
            blocks.add(layout.write(time, "internal", false, data.internal()));
        }
        List<Block> boundary = has(Part.BOUNDARY) ? writePatches(time, domain, data) : List.of();
        if (!boundary.isEmpty()) {
            blocks.add(new Block("boundary", null, boundary));
        }
        if (has(Part.FRONT) && !results.fronts().isEmpty()) {
            blocks.add(writeFront(time));
        }
        if (data.hasFaceFields()) {
            blocks.add(layout.write(time, "surface-fields", false, data.faces()));
        }
        layout.finish(time, blocks);
        return data.fields();
    }

    private List<Field> readFields(Snapshot time, Domain domain) {
        List<Field> fields = new ArrayList<>();
        for (String name : time.fieldNames()) {
            try {
                if (settings.fields().accepts(name) && (wantsOnFaces(name) || !time.isFaceField(name))) {
                    fields.add(time.field(name, domain));
                }
            } catch (InputException problem) {
                problems.add(problem);
            }
        }
        fields.removeIf(field -> switch (field.support()) {
            case CELL -> false;
            case POINT -> !has(Part.POINT_DATA);
            case FACE -> !wantsOnFaces(field.name());
        });
        return fields;
    }

    private boolean wantsOnFaces(String name) {
        return has(Part.FACE_FIELDS) || settings.fields().include().contains(name);
    }

    private List<Block> writePatches(Snapshot time, Domain domain, MeshDataSets.AtTime data) {
        List<Block> blocks = new ArrayList<>();
        List<Patch> patches = domain.mesh().patches();
        for (int number = 0; number < patches.size(); number++) {
            Patch patch = patches.get(number);
            boolean named = settings.patches().include().contains(patch.name());
            if ((Domain.carriesValues(patch) || named)
                    && settings.patches().accepts(names(patch).toList())) {
                warnOfGuesses(domain, data.fields(), number);
                blocks.add(layout.write(time, patch.name(), true, data.patch(number)));
            }
        }
        return blocks;
    }

    private void warnOfGuesses(Domain domain, List<Field> fields, int patch) {
        for (Field field : fields) {
            if (field.support() == Field.Support.CELL && PatchValues.isGuess(domain, field, patch)) {
                warnOnce(field.name() + " on patch "
                        + field.patches().get(patch).patch() + " is "
                        + field.patches().get(patch).type() + " without a value; the adjacent cells' values stand in");
            }
        }
    }

    /** A time without a front keeps an empty block, so that ParaView never shows the front of another time. */
    private Block writeFront(Snapshot time) {
        Path file = time.frontFile();
        Shape shape = Shape.polygons(new double[0], new int[0], new int[0]);
        if (file == null) {
            warnOnce("time " + time.name() + " has no front file"
                    + (time.step() < 0 ? ", as it lacks the step number in uniform/time" : " of step " + time.step()));
        } else {
            try {
                shape = Shape.trianglesOf(Surfaces.read(file));
            } catch (InputException problem) {
                problems.add(problem);
            }
        }
        return layout.write(time, "front", false, DataSet.of(shape, time.time()));
    }

    private void requireMatches(String kind, NameFilter filter, Collection<String> present) {
        for (String name : filter.unmatched(present)) {
            String message = "no " + kind + " '" + name + "'; " + Spelling.hint(name, present);
            if (filter.unmatched(present).equals(filter.include())) {
                throw new InputException(results.folder(), message);
            }
            warnOnce(message);
        }
    }

    private void warnOnce(String message) {
        if (warned.add(message)) {
            warnings.accept(message);
        }
    }

    private static Stream<String> names(Patch patch) {
        return Stream.concat(Stream.of(patch.name()), patch.groups().stream());
    }

    private boolean has(Part part) {
        return settings.parts().contains(part);
    }
}
