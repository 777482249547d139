package org.rholent.convert.vtk;

import java.util.Arrays;
import org.rholent.convert.IntList;
import org.rholent.convert.Tuples;
import org.rholent.io.mesh.PolyMesh;

/** A run of a mesh's faces as polygons with points of their own. */
final class FaceRange {
    final Shape shape;

    /** The mesh's number for each point. */
    final int[] meshPoints;

    /** Takes the faces from start up to end. The scratch array has one -1 for each mesh point, before and after. */
    FaceRange(PolyMesh mesh, int start, int end, int[] scratch) {
        int first = mesh.faceStart()[start];
        int[] connectivity = Arrays.copyOfRange(mesh.facePoints(), first, mesh.faceStart()[end]);
        IntList used = new IntList(end - start);
        for (int i = 0; i < connectivity.length; i++) {
            int point = connectivity[i];
            if (scratch[point] < 0) {
                scratch[point] = used.size();
                used.add(point);
            }
            connectivity[i] = scratch[point];
        }
        meshPoints = used.toArray();
        for (int point : meshPoints) {
            scratch[point] = -1;
        }
        int[] ends = new int[end - start];
        Arrays.setAll(ends, face -> mesh.faceStart()[start + face + 1] - first);
        shape = Shape.polygons(Tuples.pick(mesh.points(), 3, meshPoints), connectivity, ends);
    }
}
