package org.rholent.solver.meshing;

import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Axes fixed to a cyclic patch, in which a point and its image have the same coordinates. */
record PatchFrame(Vec origin, Vec normal, Vec spoke) {

    /** The frames of a pair's first and second patch. */
    static PatchFrame[] of(CyclicFaces pair, PolyMesh mesh, MeshGeometry geometry) {
        // A long spoke, so that rounded coordinates turn the frame little.
        PatchFrame trial = at(pair.first(), 0, 1, mesh, geometry);
        int farthest = 0;
        double longest = 0;
        for (int i = 0; i < pair.first().size(); i++) {
            double length = trial.spokeTo(mesh, pair.first().start() + i).length();
            if (length > longest) {
                longest = length;
                farthest = i;
            }
        }
        return new PatchFrame[] {
            at(pair.first(), farthest, 1, mesh, geometry), at(pair.second(), farthest, -1, mesh, geometry)
        };
    }

    private static PatchFrame at(Patch patch, int spokeFace, int outward, PolyMesh mesh, MeshGeometry geometry) {
        Vec origin = Vec.ZERO;
        Vec area = Vec.ZERO;
        Vec reference = Vec.at(geometry.faceAreas(), patch.start());
        for (int face = patch.start(); face < patch.end(); face++) {
            origin = origin.plus(Vec.at(geometry.faceCentres(), face).over(patch.size()));
            area = area.plus(Vec.at(geometry.faceAreas(), face));
        }
        // The areas of a closed patch cancel.
        Vec normal = (area.length() < reference.length() / 2 ? reference : area)
                .unit()
                .times(outward);
        PatchFrame plane = new PatchFrame(origin, normal, Vec.ZERO);
        return new PatchFrame(
                origin, normal, plane.spokeTo(mesh, patch.start() + spokeFace).unit());
    }

    private Vec spokeTo(PolyMesh mesh, int face) {
        return Vec.at(mesh.points(), mesh.facePoints()[mesh.faceStart()[face]])
                .minus(origin)
                .across(normal);
    }

    /** The point that lies in another frame as the given point does in this one. */
    Vec carry(Vec point, PatchFrame to) {
        Vec offset = point.minus(origin);
        return to.origin
                .plus(to.normal.times(offset.dot(normal)))
                .plus(to.spoke.times(offset.dot(spoke)))
                .plus(to.normal.cross(to.spoke).times(offset.dot(normal.cross(spoke))));
    }
}
