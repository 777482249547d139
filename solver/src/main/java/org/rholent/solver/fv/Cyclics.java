package org.rholent.solver.fv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Communicator;

/** The pairing of cyclic patches: face i of a patch is face i of its neighbour, moved by the pair's period. */
final class Cyclics {
    /** OpenFOAM's default {@code matchTolerance}, relative to the size of a face. */
    private static final double MATCH_TOLERANCE = 1e-4;

    /** By boundary face: the mesh face that it is paired with, or −1. */
    final int[] partner;

    /** The distinct translations, one sign of each. */
    private final List<Vec3> periods = new ArrayList<>();

    Cyclics(PolyMesh mesh, MeshGeometry geometry, Path source) {
        partner = new int[mesh.faceCount() - mesh.internalFaceCount()];
        Arrays.fill(partner, -1);
        for (Patch patch : mesh.patches()) {
            if (PatchKind.of(patch, source) == PatchKind.COUPLED && patch.size() > 0) {
                Patch other = neighbourOf(patch, mesh, source);
                addPeriod(period(patch, other, geometry, source));
                for (int i = 0; i < patch.size(); i++) {
                    partner[patch.start() + i - mesh.internalFaceCount()] = other.start() + i;
                }
            }
        }
    }

    private static Patch neighbourOf(Patch patch, PolyMesh mesh, Path source) {
        String name = patch.properties().getOrDefault("neighbourPatch", "");
        for (Patch other : mesh.patches()) {
            if (other.name().equals(name)
                    && other.size() == patch.size()
                    && patch.name().equals(other.properties().get("neighbourPatch"))) {
                return other;
            }
        }
        throw new InputException(
                source,
                "cyclic patch '" + patch.name() + "' has no partner; two cyclic patches of equal size must name each"
                        + " other as their neighbourPatch");
    }

    private static Vec3 period(Patch patch, Patch other, MeshGeometry geometry, Path source) {
        double[] centres = geometry.faceCentres();
        Vec3 period = Vec3.at(centres, other.start()).minus(Vec3.at(centres, patch.start()));
        for (int i = 0; i < patch.size(); i++) {
            Vec3 area = Vec3.at(geometry.faceAreas(), patch.start() + i);
            Vec3 otherArea = Vec3.at(geometry.faceAreas(), other.start() + i);
            Vec3 shift = Vec3.at(centres, other.start() + i).minus(Vec3.at(centres, patch.start() + i));
            double size = Math.max(Math.sqrt(area.length()), 0.1 * period.length());
            if (shift.minus(period).length() > MATCH_TOLERANCE * size
                    || area.unit().dot(otherArea.unit()) > MATCH_TOLERANCE - 1) {
                throw new InputException(
                        source,
                        "cyclic patches '" + patch.name() + "' and '" + other.name() + "' are no translation of each"
                                + " other at face " + i + "; the solver has translational cyclics only");
            }
        }
        return period;
    }

    /** The periods of the whole mesh, the same on every process. */
    List<Vec3> periodsOfAll(Communicator communicator) {
        double[] own = new double[3 * periods.size()];
        for (int i = 0; i < periods.size(); i++) {
            periods.get(i).store(own, i);
        }
        periods.clear();
        for (double[] given : communicator.gather(own)) {
            for (int i = 0; i < given.length / 3; i++) {
                addPeriod(Vec3.at(given, i));
            }
        }
        return List.copyOf(periods);
    }

    private void addPeriod(Vec3 period) {
        for (Vec3 known : periods) {
            double gap =
                    Math.min(known.minus(period).length(), known.plus(period).length());
            if (gap < MATCH_TOLERANCE * period.length()) {
                return;
            }
        }
        periods.add(period);
    }
}
