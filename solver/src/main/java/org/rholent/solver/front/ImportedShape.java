package org.rholent.solver.front;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** How a user's surface, which knows nothing of the mesh, lies in it. */
final class ImportedShape {
    /** In thicknesses of a 2D mesh: what rounded coordinates may be off by. */
    private static final double SLACK = 1e-3;

    private ImportedShape() {}

    /** Whether it sticks out through the empty patches, as LENT's cylinders do. Its volume is then not the droplet's. */
    static boolean overhangs(Front front, FvMesh mesh) {
        if (mesh.dimensions() == 3) {
            return false;
        }
        DoubleSummaryStatistics depths = IntStream.range(0, front.vertexCount())
                .mapToDouble(vertex -> front.vertex(vertex).dot(mesh.emptyDirection))
                .summaryStatistics();
        return depths.getMax() - depths.getMin() > (1 + SLACK) * mesh.thickness();
    }

    /** A vertex of the rim that is on no seam, on no patch and not beyond one. */
    static @Nullable Vec3 looseEnd(PlacedFront placed, FvMesh mesh) {
        Front front = placed.front;
        double halfDepth = (0.5 - SLACK) * mesh.thickness();
        double[] loose = placed.sites.sample(1, (vertex, cell, result, index) -> {
            double depth =
                    front.vertex(vertex).minus(Vec3.at(mesh.centre, cell)).dot(mesh.emptyDirection);
            result[index] = isInterior(mesh, cell) && Math.abs(depth) < halfDepth ? 1 : 0;
        });
        for (int corner = 0; corner < front.twin.length; corner++) {
            if (placed.joined.twin[corner] < 0 && loose[front.triangles[corner]] > 0) {
                return front.corner(corner);
            }
        }
        return null;
    }

    private static boolean isInterior(FvMesh mesh, int cell) {
        return IntStream.range(mesh.linkStart[cell], mesh.linkStart[cell + 1])
                .allMatch(link -> (mesh.linkSide[link] >> 1) < mesh.internalFaces);
    }
}
