package org.rholent.solver.meshing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.rholent.io.WriteOptions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** A case's {@code constant/polyMesh}, to write to. */
public final class MeshFolder {
    /** As in OpenFOAM: with the usual six digits, flat faces would be visibly warped. */
    private static final int LEAST_DIGITS = 10;

    private static final int ALL_DIGITS = 17;

    /** The files whose labels would not fit another mesh. */
    private static final List<String> DERIVED =
            List.of("cellLevel", "pointLevel", "level0Edge", "refinementHistory", "surfaceIndex", "cells");

    private final Path path;
    private final WriteOptions options;

    /** The folder of a region, or of the default mesh for an empty name. */
    public MeshFolder(FoamCase foamCase, String region) {
        this(foamCase.folder().resolve("constant").resolve(region), foamCase.writeOptions(), LEAST_DIGITS);
    }

    private MeshFolder(Path parent, WriteOptions given, int leastDigits) {
        path = parent.resolve("polyMesh");
        options = new WriteOptions(given.binary(), Math.max(leastDigits, given.precision()), given.gzip());
    }

    /** Gives a case its first mesh, whole or not at all. With every digit, a later run reads the very mesh that this one has built. */
    public static void supply(FoamCase foamCase, PolyMesh mesh, List<Zone> zones) throws IOException {
        try (Staging staging = new Staging(foamCase.folder(), "mesh")) {
            new MeshFolder(staging.folder().resolve("constant"), foamCase.writeOptions(), ALL_DIGITS)
                    .replace(mesh, zones);
            new MeshFolder(foamCase, "").replaceDerived(List.of());
            staging.commit();
        }
    }

    /** Writes a mesh, and removes the sets, zones and refinement levels of the one before. Other files stay. */
    public void replace(PolyMesh mesh, List<Zone> zones) {
        MeshFiles.write(mesh, path, options);
        replaceDerived(zones);
    }

    private void replaceDerived(List<Zone> zones) {
        for (Zone.Kind kind : Zone.Kind.values()) {
            writeZones(zones.stream().filter(zone -> zone.kind() == kind).toList(), kind);
        }
        DERIVED.forEach(this::delete);
        try {
            if (Files.isDirectory(path.resolve("sets"))) {
                PathUtils.deleteDirectory(path.resolve("sets"));
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    public void writeSet(Zone set) {
        MeshFiles.writeSet(set, path, options);
    }

    void writeZones(List<Zone> zones, Zone.Kind kind) {
        MeshFiles.writeZones(zones, kind, path, options);
    }

    void writeLabels(int[] labels, String name) {
        MeshFiles.writeLabels(labels, path.resolve(name), options);
    }

    Path path() {
        return path;
    }

    boolean has(String name) {
        return Files.isRegularFile(path.resolve(name)) || Files.isRegularFile(path.resolve(name + ".gz"));
    }

    void delete(String name) {
        try {
            Files.deleteIfExists(path.resolve(name));
            Files.deleteIfExists(path.resolve(name + ".gz"));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
