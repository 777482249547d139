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
        for (int corner = 0; corner < front.twin.length; corner++) {
            int cell = placed.cells[front.triangles[corner]];
            if (placed.joined.twin[corner] < 0 && isInterior(mesh, cell)) {
                Vec3 position = front.corner(corner);
                if (Math.abs(position.minus(Vec3.at(mesh.centre, cell)).dot(mesh.emptyDirection)) < halfDepth) {
                    return position;
                }
            }
        }
        return null;
    }

    private static boolean isInterior(FvMesh mesh, int cell) {
        return IntStream.range(mesh.linkStart[cell], mesh.linkStart[cell + 1])
                .allMatch(link -> (mesh.linkSide[link] >> 1) < mesh.internalFaces);
    }
}
