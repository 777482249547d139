package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.PolyMesh;

/** Turns a set of cells, faces or points into the ones of another kind that touch it, as {@code pointToCell} does. */
record Incidence(PolyMesh mesh) {
    private interface Conversion {
        BitSet apply(BitSet from);
    }

    static BitSet convert(PolyMesh mesh, BitSet set, Element from, Element to, Dictionary settings) {
        return from == to
                ? set
                : settings.choice("option", "option", new Incidence(mesh).options(from, to))
                        .apply(set);
    }

    private Map<String, Conversion> options(Element from, Element to) {
        return switch (to.source(from.noun())) {
            case "cellToFace" -> Map.of("all", this::facesOfCells, "both", this::facesBetween);
            case "cellToPoint" -> Map.of("all", cells -> pointsOfFaces(facesOfCells(cells)));
            case "faceToPoint" -> Map.of("all", this::pointsOfFaces);
            case "faceToCell" ->
                Map.of(
                        "any", this::cellsOfFaces,
                        "all", faces -> not(cellsOfFaces(not(faces, mesh.faceCount())), mesh.cellCount()),
                        "owner", faces -> cells(faces, mesh.owner()),
                        "neighbour", faces -> cells(faces, mesh.neighbour()));
            case "pointToFace" ->
                Map.of(
                        "any", points -> facesWithRun(points, 1),
                        "edge", points -> facesWithRun(points, 2),
                        "all", points -> not(facesWithRun(not(points, mesh.pointCount()), 1), mesh.faceCount()));
            default ->
                Map.of(
                        "any", points -> cellsOfFaces(facesWithRun(points, 1)),
                        "edge", points -> cellsOfFaces(facesWithRun(points, 2)));
        };
    }

    private static BitSet not(BitSet set, int count) {
        return Selector.where(count, i -> !set.get(i));
    }

    private BitSet facesOfCells(BitSet cells) {
        return Selector.where(
                mesh.faceCount(),
                face -> cells.get(mesh.owner()[face])
                        || (face < mesh.internalFaceCount() && cells.get(mesh.neighbour()[face])));
    }

    private BitSet facesBetween(BitSet cells) {
        int[] far = CyclicFaces.farCells(mesh);
        return Selector.where(
                mesh.faceCount(), face -> far[face] >= 0 && cells.get(mesh.owner()[face]) && cells.get(far[face]));
    }

    private BitSet cellsOfFaces(BitSet faces) {
        BitSet cells = cells(faces, mesh.owner());
        cells.or(cells(faces, mesh.neighbour()));
        return cells;
    }

    private static BitSet cells(BitSet faces, int[] cellOfFace) {
        BitSet cells = new BitSet();
        faces.stream().filter(face -> face < cellOfFace.length).forEach(face -> cells.set(cellOfFace[face]));
        return cells;
    }

    private BitSet pointsOfFaces(BitSet faces) {
        BitSet points = new BitSet();
        faces.stream()
                .flatMap(face -> Arrays.stream(FaceList.pointsOf(mesh, face)))
                .forEach(points::set);
        return points;
    }

    /** The faces that have one point of the set, or two in a row. */
    private BitSet facesWithRun(BitSet points, int length) {
        return Selector.where(mesh.faceCount(), face -> {
            int[] ring = FaceList.pointsOf(mesh, face);
            for (int i = 0; i < ring.length; i++) {
                if (points.get(ring[i]) && points.get(ring[(i + length - 1) % ring.length])) {
                    return true;
                }
            }
            return false;
        });
    }
}
