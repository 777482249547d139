package org.rholent.convert.vtk;

import java.util.Arrays;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.surface.TriSurface;

/** Points and the cells or polygons between them, in the arrays of VTK's XML formats. */
public final class Shape {
    final double[] points;
    final int[] connectivity;

    /** Where each cell's points end in the connectivity. */
    final int[] ends;

    /** Each cell's VTK type; empty for polygons. */
    final byte[] types;

    /** For each polyhedron: its number of faces, then each face's size and points. */
    final int[] faces;

    /** Where each cell ends in {@link #faces}, or -1; empty without polyhedra. */
    final int[] faceEnds;

    private final boolean volume;

    Shape(double[] points, int[] connectivity, int[] ends, byte[] types, int[] faces, int[] faceEnds) {
        this.points = points;
        this.connectivity = connectivity;
        this.ends = ends;
        this.types = types;
        this.faces = faces;
        this.faceEnds = faceEnds;
        this.volume = true;
    }

    private Shape(double[] points, int[] connectivity, int[] ends) {
        this.points = points;
        this.connectivity = connectivity;
        this.ends = ends;
        this.types = new byte[0];
        this.faces = new int[0];
        this.faceEnds = new int[0];
        this.volume = false;
    }

    /** The mesh's cells, one for one and in its own numbering. */
    public static Shape cellsOf(PolyMesh mesh) {
        return new CellShapes(mesh).build();
    }

    public static Shape trianglesOf(TriSurface surface) {
        int[] ends = new int[surface.triangleCount()];
        Arrays.setAll(ends, triangle -> 3 * triangle + 3);
        return new Shape(surface.points(), surface.triangles(), ends);
    }

    static Shape polygons(double[] points, int[] connectivity, int[] ends) {
        return new Shape(points, connectivity, ends);
    }

    boolean isVolume() {
        return volume;
    }

    int pointCount() {
        return points.length / 3;
    }

    int cellCount() {
        return ends.length;
    }

    int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }
}
