package org.rholent.solver.meshing.decomposition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** One processor's mesh, and the whole mesh's numbers for its cells, faces and points. */
final class ProcessorMesh {
    final PolyMesh mesh;
    final int[] cells;

    /** Counted from 1, and negative where the face is turned round, as in {@code faceProcAddressing}. */
    final int[] signedFaces;

    final int[] points;

    ProcessorMesh(PolyMesh mesh, int[] cells, int[] signedFaces, int[] points) {
        this.mesh = mesh;
        this.cells = cells;
        this.signedFaces = signedFaces;
        this.points = points;
    }

    /** Reads all processors' meshes, and refuses those that were not cut from the case's mesh as it is now. */
    static List<ProcessorMesh> readAll(FoamCase foamCase) {
        PolyMesh whole = foamCase.mesh();
        List<ProcessorMesh> parts = new ArrayList<>();
        BitSet covered = new BitSet(whole.cellCount());
        for (FoamCase processor : foamCase.processors()) {
            ProcessorMesh part = new ProcessorMesh(
                    processor.mesh(),
                    processor.meshLabels("cellProcAddressing", null),
                    processor.meshLabels("faceProcAddressing", null),
                    processor.meshLabels("pointProcAddressing", null));
            if (!part.isCutFrom(whole)) {
                throw new InputException(
                        processor.folder(),
                        "this is no part of the mesh in constant; restore the mesh that was decomposed, or decompose again with -force");
            }
            Arrays.stream(part.cells).forEach(covered::set);
            parts.add(part);
        }
        if (covered.cardinality() != whole.cellCount()) {
            throw new InputException(
                    foamCase.folder(),
                    parts.isEmpty()
                            ? "there are no processor folders; decomposePar makes them"
                            : "the " + parts.size() + " processor folders hold " + covered.cardinality()
                                    + " of the mesh's " + whole.cellCount() + " cells; restore the missing folders");
        }
        return parts;
    }

    private boolean isCutFrom(PolyMesh whole) {
        int shared = whole.patches().size();
        return cells.length == mesh.cellCount()
                && signedFaces.length == mesh.faceCount()
                && points.length == mesh.pointCount()
                && mesh.patches().size() >= shared
                && Arrays.stream(points).allMatch(point -> point >= 0 && point < whole.pointCount())
                && IntStream.range(0, signedFaces.length).allMatch(face -> hasSameCell(face, whole))
                && IntStream.range(0, shared)
                        .allMatch(patch -> liesIn(
                                mesh.patches().get(patch), whole.patches().get(patch)));
    }

    private boolean hasSameCell(int face, PolyMesh whole) {
        int[] side = isTurned(face) ? whole.neighbour() : whole.owner();
        return face(face) >= 0 && face(face) < side.length && side[face(face)] == cells[mesh.owner()[face]];
    }

    private boolean liesIn(Patch own, Patch whole) {
        return own.name().equals(whole.name())
                && IntStream.range(own.start(), own.end())
                        .allMatch(face -> face(face) >= whole.start() && face(face) < whole.end());
    }

    int face(int ownFace) {
        return Math.abs(signedFaces[ownFace]) - 1;
    }

    boolean isTurned(int ownFace) {
        return signedFaces[ownFace] < 0;
    }

    /** The whole mesh's numbers for the places of a field's internal values. */
    int[] places(Field.Support support) {
        return switch (support) {
            case CELL -> cells;
            case POINT -> points;
            case FACE ->
                IntStream.range(0, mesh.internalFaceCount()).map(this::face).toArray();
        };
    }

    /** For each value on one of the case's own patches, its place among that patch's values in the whole mesh. */
    int[] placesOnPatch(Field.Support support, int patch, PolyMesh whole) {
        Patch own = mesh.patches().get(patch);
        Patch entire = whole.patches().get(patch);
        if (support != Field.Support.POINT) {
            return IntStream.range(own.start(), own.end())
                    .map(face -> face(face) - entire.start())
                    .toArray();
        }
        Map<Integer, Integer> place = new HashMap<>();
        Arrays.stream(pointsOf(whole, entire)).forEach(point -> place.put(point, place.size()));
        return Arrays.stream(pointsOf(mesh, own))
                .map(point -> place.getOrDefault(points[point], 0))
                .toArray();
    }

    /** A patch's points, in the order in which its faces first name them. */
    static int[] pointsOf(PolyMesh mesh, Patch patch) {
        return Arrays.stream(mesh.facePoints(), mesh.faceStart()[patch.start()], mesh.faceStart()[patch.end()])
                .distinct()
                .toArray();
    }

    /** The part of a zone or set that lies here. */
    Zone share(Zone zone) {
        BitSet members = new BitSet();
        BitSet flipped = new BitSet();
        for (int i = 0; i < zone.labels().length; i++) {
            members.set(zone.labels()[i]);
            flipped.set(zone.labels()[i], i < zone.flipped().length && zone.flipped()[i]);
        }
        int[] numbers =
                switch (zone.kind()) {
                    case CELL -> cells;
                    case POINT -> points;
                    case FACE ->
                        IntStream.range(0, signedFaces.length).map(this::face).toArray();
                };
        int[] labels = IntStream.range(0, numbers.length)
                .filter(own -> members.get(numbers[own]))
                .toArray();
        Zone share = new Zone(zone.name(), zone.kind(), labels);
        for (int i = 0; i < share.flipped().length; i++) {
            share.flipped()[i] = flipped.get(face(labels[i])) != isTurned(labels[i]);
        }
        return share;
    }

    void write(Path polyMesh, int casePatches, WriteOptions options) {
        MeshFiles.write(mesh, polyMesh, options);
        MeshFiles.writeLabels(cells, polyMesh.resolve("cellProcAddressing"), options);
        MeshFiles.writeLabels(signedFaces, polyMesh.resolve("faceProcAddressing"), options);
        MeshFiles.writeLabels(points, polyMesh.resolve("pointProcAddressing"), options);
        int[] patches = IntStream.range(0, mesh.patches().size())
                .map(patch -> patch < casePatches ? patch : -1)
                .toArray();
        MeshFiles.writeLabels(patches, polyMesh.resolve("boundaryProcAddressing"), options);
    }
}
