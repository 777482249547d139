package org.rholent.cli;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.legacy.OldForm;
import org.rholent.solver.meshing.Staging;

/** What a case has on disk, and copies of it. */
final class CaseFiles {
    private static final String GMSH_FRONT = "front/front.geo";
    private static final Pattern NEEDED_TEMPLATE = Pattern.compile(
            "(controlDict|lentSolution|fvSolution|fvSchemes|transportProperties|g|caseSetup)\\.(template|preTemplate)");

    /** Files whose times differ by less than this may just have been copied one after the other. */
    private static final long COPY_MILLIS = 5000;

    private CaseFiles() {}

    /** The folder that the initial fields are copied from, if there is one. */
    static @Nullable Path initialTemplate(FoamCase foamCase) {
        return initialTemplate(foamCase, note -> {});
    }

    static @Nullable Path initialTemplate(FoamCase foamCase, Consumer<String> notes) {
        for (String name : List.of("0.org", "0.orig")) {
            if (Files.isDirectory(foamCase.folder().resolve(name))) {
                return foamCase.folder().resolve(name);
            }
        }
        OldForm old = foamCase.has(OldForm.POLY_MESH_FIELDS.form) && hasMesh(foamCase) && !isBlockMesh(foamCase)
                ? OldForm.POLY_MESH_FIELDS
                : OldForm.BLOCK_MESH_FIELDS;
        Path folder = foamCase.folder().resolve(old.form);
        if (!Files.isDirectory(folder)) {
            return null;
        }
        notes.accept(old.at(Location.of(folder)));
        return folder;
    }

    /** The first time folder, or else the folder that it would be copied from. */
    static @Nullable Path firstFields(FoamCase foamCase) {
        return foamCase.times().isEmpty()
                ? initialTemplate(foamCase)
                : foamCase.times().get(0).path();
    }

    /** Refuses the template case of a study, in which a file is there only as its template. */
    static void refuseTemplate(FoamCase foamCase) throws IOException {
        for (String folder : List.of("system", "constant")) {
            if (!Files.isDirectory(foamCase.folder().resolve(folder))) {
                continue;
            }
            try (Stream<Path> files = Files.list(foamCase.folder().resolve(folder))) {
                for (Path file : files.sorted().toList()) {
                    Matcher name = NEEDED_TEMPLATE.matcher(String.valueOf(file.getFileName()));
                    if (name.matches() && !foamCase.has(folder + "/" + name.group(1))) {
                        throw new InputException(
                                file,
                                "this is a template, and " + name.group(1)
                                        + " has not been made from it; run one of the"
                                        + " case's studies with 'rholent study FILE.parameter'");
                    }
                }
            }
        }
        if (!foamCase.has("system/controlDict") && holdsStudy(foamCase.folder())) {
            throw new InputException(
                    foamCase.folder().toAbsolutePath().normalize(),
                    "this is a study's folder, not a case; use 'rholent study FILE.parameter'");
        }
    }

    private static boolean holdsStudy(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
            return files.anyMatch(file -> file.toString().endsWith(".parameter"));
        }
    }

    /** Makes the front from {@code frontSurface}, or says how gmsh makes it if that is the case's way. */
    static TriSurface createFront(FoamCase foamCase, FrontSetUp setUp) {
        if (foamCase.has(GMSH_FRONT)
                && !foamCase.dictionary("system/lentSolution").has("frontSurface")) {
            throw new InputException(
                    foamCase.folder().resolve(GMSH_FRONT),
                    "the front has not been made from this; run 'gmsh -2 " + GMSH_FRONT + " -o front/front.stl' in the"
                            + " case, or add a frontSurface to system/lentSolution");
        }
        return setUp.createFront();
    }

    static boolean hasMesh(FoamCase foamCase) {
        return Stream.of("points", "faces", "owner").anyMatch(name -> foamCase.has("constant/polyMesh/" + name));
    }

    /** The mesh on disk, or else the one that blockMesh makes, which is not written. */
    static PolyMesh mesh(FoamCase foamCase, Consumer<String> notes) {
        if (hasMesh(foamCase)) {
            return foamCase.mesh();
        }
        if (!foamCase.has("system/blockMeshDict") && !foamCase.has("constant/polyMesh/blockMeshDict")) {
            throw new InputException(
                    foamCase.folder().resolve("system/blockMeshDict"),
                    "no such file, and no mesh in constant/polyMesh; supply one of the two");
        }
        if (foamCase.has(OldForm.BLOCK_MESH_PLACE.form)) {
            notes.accept(
                    OldForm.BLOCK_MESH_PLACE.at(Location.of(foamCase.folder().resolve(OldForm.BLOCK_MESH_PLACE.form))));
        }
        if (foamCase.has("constant/polyMesh/neighbour")) {
            notes.accept(OldForm.MESH_LEFTOVER.at(Location.of(foamCase.folder().resolve("constant/polyMesh"))));
        }
        return BlockMeshCommand.build(foamCase);
    }

    /** Whether the mesh on disk is the one that blockMesh makes. */
    static boolean isBlockMesh(FoamCase foamCase) {
        try {
            PolyMesh stored = foamCase.mesh();
            PolyMesh built = BlockMeshCommand.build(foamCase);
            if (!Arrays.equals(stored.facePoints(), built.facePoints())
                    || !describePatches(stored).equals(describePatches(built))
                    || stored.pointCount() != built.pointCount()) {
                return false;
            }
            double size = Arrays.stream(built.points()).map(Math::abs).max().orElse(0);
            for (int k = 0; k < built.points().length; k++) {
                if (Math.abs(stored.points()[k] - built.points()[k]) > 1e-9 * size) {
                    return false;
                }
            }
            return true;
        } catch (InputException noBlockMesh) {
            return false;
        }
    }

    private static List<String> describePatches(PolyMesh mesh) {
        return mesh.patches().stream()
                .map(patch -> patch.name() + " " + patch.type() + " " + patch.size())
                .toList();
    }

    /** A mesh that exists is used as it is, which surprises whoever has just changed its dictionary. */
    static void warnOfStaleMesh(FoamCase foamCase, Consumer<String> warnings) {
        Path blocks = foamCase.folder().resolve("system/blockMeshDict");
        Path mesh = foamCase.folder().resolve("constant/polyMesh");
        if (hasMesh(foamCase) && blocks.toFile().lastModified() > mesh.toFile().lastModified() + COPY_MILLIS) {
            warnings.accept(blocks
                    + ": is newer than the mesh, which is used as it is; to mesh anew, run 'rholent clean' and remove "
                    + mesh);
        }
    }

    /**
     * The copy appears whole or not at all. It is writable whatever the original is, and holds files in place of links, so a
     * run never reaches back.
     */
    static void copyFolder(Path from, Path to) throws IOException {
        Path target = to.toAbsolutePath().normalize();
        boolean exists = Files.exists(target);
        Path parent = exists ? target : Files.createDirectories(target.resolveSibling(""));
        try (Staging staging = new Staging(parent, "copy-" + target.getFileName())) {
            copyContent(from, staging.folder().resolve(parent.relativize(target)));
            staging.commit();
        }
    }

    private static void copyContent(Path from, Path to) throws IOException {
        List<Path> paths;
        try (Stream<Path> walk = Files.walk(from.toAbsolutePath(), FileVisitOption.FOLLOW_LINKS)) {
            paths = walk.filter(path -> !path.endsWith(CaseLock.FILE)
                            && StreamSupport.stream(
                                            from.toAbsolutePath()
                                                    .relativize(path)
                                                    .spliterator(),
                                            false)
                                    .noneMatch(Staging::isLeftover))
                    .toList();
        }
        for (Path path : paths) {
            Path target = to.resolve(from.toAbsolutePath().relativize(path));
            if (Files.isDirectory(path)) {
                Files.createDirectories(target.toAbsolutePath().normalize());
            } else if (Files.isRegularFile(path)) {
                Files.copy(path, target);
                if (!target.toFile().setWritable(true)) {
                    throw new IOException(target + " cannot be made writable");
                }
            }
        }
    }
}
