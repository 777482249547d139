package org.rholent.convert.diff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.rholent.convert.Disk;
import org.rholent.convert.results.Results;
import org.rholent.convert.surface.Surfaces;
import org.rholent.convert.table.TablePlots;
import org.rholent.io.InputException;

/** The sorts of thing that can be compared. */
enum Sort {
    CASE("a case"),
    TIME("a time folder"),
    MESH("a mesh"),
    FOLDER("a plain folder"),
    FIELD("a field"),
    SURFACE("a surface"),
    TABLE("a table"),
    DICTIONARY("a dictionary");

    private static final Set<String> MESH_FILES = Set.of("points", "faces", "owner", "neighbour", "boundary");

    final String description;

    Sort(String description) {
        this.description = description;
    }

    static Sort of(Path path) {
        if (Files.isDirectory(path)) {
            return ofFolder(path);
        } else if (!Disk.hasFile(path)) {
            throw new InputException(path, "no such file or folder; check the path");
        } else if (Results.isField(path)) {
            return FIELD;
        } else if (MESH_FILES.contains(Disk.plainName(path)) && Disk.hasFile(path.resolveSibling("faces"))) {
            return MESH;
        } else if (Surfaces.isSurface(path)) {
            return SURFACE;
        }
        boolean table =
                TablePlots.isTable(path) || Disk.extension(path).equals("txt") || TablePlots.startsAsProbes(path);
        return table ? TABLE : DICTIONARY;
    }

    private static Sort ofFolder(Path folder) {
        if (Disk.hasFile(folder.resolve("faces")) && Disk.hasFile(folder.resolve("owner"))) {
            return MESH;
        } else if (Results.isCase(folder)) {
            return CASE;
        }
        return Results.isTimeFolder(folder) ? TIME : FOLDER;
    }

    /** A folder such as {@code 0.orig} can stand against a time folder. */
    boolean holdsFields() {
        return this == TIME || this == FOLDER;
    }
}
