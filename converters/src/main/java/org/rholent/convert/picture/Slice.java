package org.rholent.convert.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rholent.convert.IntList;
import org.rholent.convert.geometry.Vec;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.PolyMesh;

/** A plane's cut through a mesh: one polygon for each cell, with a value at each corner. Corners are not shared. */
public final class Slice {
    private final double[] points;
    private final double[] values;
    private final int[] starts;

    private record Corner(Vec place, double value) {}

    /** Cuts at a position along an axis. The values are those at the mesh's points. */
    Slice(PolyMesh mesh, double[] pointValues, int axis, double position) {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        DoubleStream.Builder cornerValues = DoubleStream.builder();
        IntList polygonStarts = new IntList(0);
        polygonStarts.add(0);
        Adjacency cellFaces = Adjacency.cellFaces(mesh);
        List<Corner> corners = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int i = cellFaces.start()[cell]; i < cellFaces.start()[cell + 1]; i++) {
                cutFace(mesh, cellFaces.items()[i], cell, axis, position, pointValues, corners);
            }
            if (corners.size() >= 3) {
                sortAround(corners, axis);
                for (Corner corner : corners) {
                    coordinates
                            .add(corner.place().x())
                            .add(corner.place().y())
                            .add(corner.place().z());
                    cornerValues.add(corner.value());
                }
                polygonStarts.add(polygonStarts.get(polygonStarts.size() - 1) + corners.size());
            }
            corners.clear();
        }
        points = coordinates.build().toArray();
        values = cornerValues.build().toArray();
        starts = polygonStarts.toArray();
    }

    /** A cell's two faces at an edge run along it in opposite directions; the one that rises gives the corner. */
    private static void cutFace(
            PolyMesh mesh, int face, int cell, int axis, double position, double[] values, List<Corner> corners) {
        boolean owned = mesh.owner()[face] == cell;
        int previous = mesh.facePoints()[mesh.faceStart()[face + 1] - 1];
        for (int i = mesh.faceStart()[face]; i < mesh.faceStart()[face + 1]; i++) {
            int from = owned ? previous : mesh.facePoints()[i];
            int to = owned ? mesh.facePoints()[i] : previous;
            double below = position - mesh.points()[3 * from + axis];
            double above = mesh.points()[3 * to + axis] - position;
            if (below > 0 && above >= 0) {
                double share = below / (below + above);
                Vec place = Vec.at(mesh.points(), from).towards(Vec.at(mesh.points(), to), share);
                corners.add(new Corner(place, values[from] + share * (values[to] - values[from])));
            }
            previous = mesh.facePoints()[i];
        }
    }

    private static void sortAround(List<Corner> corners, int axis) {
        Vec centre =
                corners.stream().map(Corner::place).reduce(Vec.ZERO, Vec::plus).times(1.0 / corners.size());
        corners.sort(Comparator.comparingDouble(corner -> {
            Vec spoke = corner.place().minus(centre);
            return Math.atan2(spoke.get((axis + 2) % 3), spoke.get((axis + 1) % 3));
        }));
    }

    public double[] points() {
        return points;
    }

    public double[] values() {
        return values;
    }

    /** Each polygon's first corner, and one more for the end. */
    public int[] starts() {
        return starts;
    }

    DoubleStream finiteValues() {
        return Arrays.stream(values).filter(Double::isFinite);
    }
}
