package org.rholent.solver.front;

import java.util.function.Function;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * A triangle's patch is the triangles whose centroids lie within a radius of its own. The patch grows across edges, so it
 * never takes in the other side of a thin film. Each face takes the mean about its own nearest triangle.
 *
 * @param radius in sizes of the cell that holds the triangle
 */
record TriangleVicinity(double radius) implements CurvatureTransfer {
    private static final int TRIANGLES_PER_BLOCK = 256;

    static Function<MeshSearch, CurvatureTransfer> read(Dictionary settings, OldSettings old) {
        Entries.requireWord(settings, "markerFieldName", old.alphaName);
        double radius = Entries.positive(settings, "searchRadiusCoefficient");
        return search -> new TriangleVicinity(radius);
    }

    @Override
    public void average(PlacedFront placed, double[] areas, double[] integrals, double[] means) {
        placed.search.mesh.workers.forEach(means.length, TRIANGLES_PER_BLOCK, (from, to) -> {
            SmallSet patch = new SmallSet();
            for (int triangle = from; triangle < to; triangle++) {
                gather(placed, triangle, patch);
                double integral = 0;
                double area = 0;
                for (int i = 0; i < patch.size(); i++) {
                    integral += integrals[patch.get(i)];
                    area += Vec3.at(areas, patch.get(i)).length();
                }
                means[triangle] = area > 0 ? integral / area : 0;
            }
        });
    }

    private void gather(PlacedFront placed, int middle, SmallSet patch) {
        MeshSearch search = placed.search;
        Vec3 centre = placed.front.centroid(middle);
        double reach = radius * placed.sites.size(placed.front.triangles[3 * middle]);
        patch.clear();
        patch.add(middle);
        for (int i = 0; i < patch.size(); i++) {
            for (int corner = 3 * patch.get(i); corner < 3 * patch.get(i) + 3; corner++) {
                int twin = placed.joined.twin[corner];
                if (twin >= 0) {
                    Vec3 other = search.periodicity.imageNear(placed.front.centroid(twin / 3), centre);
                    if (other.minus(centre).without(search.mesh.emptyDirection).length() <= reach) {
                        patch.add(twin / 3);
                    }
                }
            }
        }
    }

    @Override
    public int triangleOfFace(PlacedFront placed, int face) {
        FvMesh mesh = placed.search.mesh;
        // Both faces of a cyclic pair must settle a tie alike.
        int first = face >= mesh.internalFaces && mesh.joinsCells(face) ? Math.min(face, mesh.partnerOf(face)) : face;
        Foot foot = new Foot();
        placed.distance.find(mesh.faceCentre(first), Double.POSITIVE_INFINITY, foot);
        return foot.triangle;
    }
}
