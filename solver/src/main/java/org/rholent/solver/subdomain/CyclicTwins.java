package org.rholent.solver.subdomain;

import java.util.HashMap;
import java.util.Map;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Communicator;
import org.rholent.solver.parallel.Parcel;

/** The points of the whole mesh that cyclic patches make one. */
final class CyclicTwins {
    /** By point id: a smaller id of the same point. */
    private final Map<Integer, Integer> smaller = new HashMap<>();

    /** A face's point ids, and the points' offsets from their mean. */
    private static final class Corners {
        final int[] ids;
        final double[] offsets;

        Corners(int[] ids, double[] offsets) {
            this.ids = ids;
            this.offsets = offsets;
        }
    }

    CyclicTwins(StoredPart part, Communicator communicator) {
        Parcel own = new Parcel();
        for (int face = part.mesh.internalFaceCount(); face < part.faceIds.length; face++) {
            if (part.isCyclic(part.patchOf[face])) {
                own.put(new int[] {part.faceIds[face], part.faceIds[face] + part.partnerShift[part.patchOf[face]]});
                putCorners(part, face, own);
            }
        }
        Map<Integer, Corners> unpaired = new HashMap<>();
        for (double[] message : communicator.gather(own.message())) {
            for (Parcel parcel = new Parcel(message); parcel.hasMore(); ) {
                int[] faceAndPartner = parcel.ints();
                Corners corners = new Corners(parcel.ints(), parcel.doubles());
                Corners partner = unpaired.remove(faceAndPartner[1]);
                if (partner == null) {
                    unpaired.put(faceAndPartner[0], corners);
                } else {
                    join(corners, partner);
                }
            }
        }
    }

    private static void putCorners(StoredPart part, int face, Parcel parcel) {
        PolyMesh mesh = part.mesh;
        int first = mesh.faceStart()[face];
        int[] ids = new int[mesh.faceStart()[face + 1] - first];
        double[] offsets = new double[3 * ids.length];
        double[] mean = new double[3];
        for (int k = 0; k < offsets.length; k++) {
            int point = mesh.facePoints()[first + k / 3];
            ids[k / 3] = part.pointIds[point];
            offsets[k] = mesh.points()[3 * point + k % 3];
            mean[k % 3] += offsets[k] / ids.length;
        }
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] -= mean[k % 3];
        }
        parcel.put(ids);
        parcel.put(offsets);
    }

    private void join(Corners face, Corners partner) {
        for (int i = 0; i < face.ids.length; i++) {
            int nearest = 0;
            for (int j = 1; j < partner.ids.length; j++) {
                nearest = squaredGap(face, i, partner, j) < squaredGap(face, i, partner, nearest) ? j : nearest;
            }
            int one = first(face.ids[i]);
            int other = first(partner.ids[nearest]);
            if (one != other) {
                smaller.put(Math.max(one, other), Math.min(one, other));
            }
        }
    }

    private static double squaredGap(Corners face, int i, Corners partner, int j) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = face.offsets[3 * i + axis] - partner.offsets[3 * j + axis];
            sum += gap * gap;
        }
        return sum;
    }

    /** The smallest id among a point and its twins. */
    int first(int pointId) {
        Integer next = smaller.get(pointId);
        return next == null ? pointId : first(next);
    }
}
