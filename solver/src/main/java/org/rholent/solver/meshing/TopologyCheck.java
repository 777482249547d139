package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** The part of a mesh check that needs no coordinates. */
record TopologyCheck(PolyMesh mesh, Adjacency cellFaces, CheckReport report) {

    void run() {
        report.heading("Checking topology...");
        checkEmptyPatches();
        int[] start = cellFaces.start();
        report.expectNone(
                IntStream.range(0, mesh.cellCount())
                        .filter(cell -> start[cell + 1] - start[cell] < 4)
                        .count(),
                "Cells with fewer than four faces: %s",
                "Cell to face addressing OK.");
        checkPoints();
        report.expectNone(
                IntStream.range(0, mesh.internalFaceCount())
                        .filter(this::isOutOfOrder)
                        .count(),
                "Faces out of upper triangular order: %s",
                "Upper triangular ordering OK.");
        countRegions();

        String row = "%-20s %-8s %-8s %s";
        report.heading("Checking patch topology...");
        report.note(row, "Patch", "Faces", "Points", "Surface topology");
        for (Patch patch : mesh.patches()) {
            long points = Arrays.stream(
                            mesh.facePoints(), mesh.faceStart()[patch.start()], mesh.faceStart()[patch.end()])
                    .distinct()
                    .count();
            report.note(row, patch.name(), patch.size(), points, surfaceKind(patch, points));
        }
    }

    private void checkEmptyPatches() {
        int faces = mesh.patches().stream()
                .filter(patch -> patch.type().equals("empty"))
                .mapToInt(Patch::size)
                .sum();
        if (faces % Math.max(1, mesh.cellCount()) != 0) {
            report.warn(
                    "The %s faces of empty patches do not divide among the cells: the mesh is not 1D or 2D.", faces);
        }
    }

    private void checkPoints() {
        int[] lastFace = new int[mesh.pointCount()];
        Arrays.fill(lastFace, -1);
        int repeats = 0;
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int i = mesh.faceStart()[face]; i < mesh.faceStart()[face + 1]; i++) {
                repeats += lastFace[mesh.facePoints()[i]] == face ? 1 : 0;
                lastFace[mesh.facePoints()[i]] = face;
            }
        }
        report.expectNone(
                Arrays.stream(lastFace).filter(face -> face < 0).count(),
                "Points that no face uses: %s",
                "Point usage OK.");
        report.expectNone(repeats, "Points repeated within a face: %s", "Face vertices OK.");
    }

    private boolean isOutOfOrder(int face) {
        int[] owner = mesh.owner();
        int[] neighbour = mesh.neighbour();
        return owner[face] >= neighbour[face]
                || (face > 0
                        && Edges.between(owner[face], neighbour[face])
                                < Edges.between(owner[face - 1], neighbour[face - 1]));
    }

    private void countRegions() {
        DisjointSets regions = new DisjointSets(mesh.cellCount());
        int[] far = CyclicFaces.farCells(mesh);
        for (int face = 0; face < far.length; face++) {
            if (far[face] >= 0) {
                regions.join(mesh.owner()[face], far[face]);
            }
        }
        int count = regions.count();
        if (count > 1) {
            report.warn("Number of regions: %s", count);
        } else {
            report.note("Number of regions: %s (OK).", count);
        }
    }

    /** A closed surface is pinched at a point if the faces' corners there do not form one fan. */
    private String surfaceKind(Patch patch, long points) {
        int first = mesh.faceStart()[patch.start()];
        Map<Long, List<int[]>> edgeUses = new TreeMap<>();
        for (int face = patch.start(); face < patch.end(); face++) {
            int[] ring = FaceList.pointsOf(mesh, face);
            int offset = mesh.faceStart()[face] - first;
            for (int i = 0; i < ring.length; i++) {
                edgeUses.computeIfAbsent(Edges.of(ring, i), edge -> new ArrayList<>(2))
                        .add(new int[] {offset + i, offset + (i + 1) % ring.length});
            }
        }
        if (edgeUses.isEmpty()) {
            return "ok (empty)";
        }
        if (edgeUses.values().stream().anyMatch(uses -> uses.size() > 2)) {
            return "multiply connected (shared edge)";
        }
        if (edgeUses.values().stream().anyMatch(uses -> uses.size() < 2)) {
            return "ok (non-closed singly connected)";
        }
        DisjointSets fans = new DisjointSets(mesh.faceStart()[patch.end()] - first);
        for (List<int[]> uses : edgeUses.values()) {
            fans.join(uses.get(0)[0], uses.get(1)[1]);
            fans.join(uses.get(0)[1], uses.get(1)[0]);
        }
        return fans.count() > points ? "multiply connected (shared point)" : "ok (closed singly connected)";
    }
}
