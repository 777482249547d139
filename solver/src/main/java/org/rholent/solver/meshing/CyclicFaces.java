package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Two cyclic patches, in which face i of one is the image of face i of the other, with its points in reverse. */
record CyclicFaces(Patch first, Patch second) {
    static final Set<String> TYPES = Set.of("cyclic", "cyclicSlip", "nonuniformTransformCyclic");

    static final double DEFAULT_TOLERANCE = 1e-4;

    /** How far a point may lie from its image, as a share of its face's radius. */
    static double tolerance(Patch patch) {
        String given = patch.properties().get("matchTolerance");
        try {
            return given == null ? DEFAULT_TOLERANCE : Double.parseDouble(given);
        } catch (NumberFormatException notANumber) {
            return DEFAULT_TOLERANCE;
        }
    }

    /** The pairs that name each other and are equal in size. */
    static List<CyclicFaces> of(PolyMesh mesh) {
        List<CyclicFaces> pairs = new ArrayList<>();
        List<Patch> patches = mesh.patches();
        for (int i = 0; i < patches.size(); i++) {
            Patch second = patches.get(i);
            for (Patch first : patches.subList(0, i)) {
                if (names(first, second) && names(second, first) && first.size() == second.size()) {
                    pairs.add(new CyclicFaces(first, second));
                }
            }
        }
        return pairs;
    }

    private static boolean names(Patch patch, Patch other) {
        return TYPES.contains(patch.type())
                && other.name().equals(patch.properties().get("neighbourPatch"));
    }

    /** For each boundary face, counted from the first of them, its image; −1 if it has none. */
    static int[] images(PolyMesh mesh) {
        int[] images = new int[mesh.faceCount() - mesh.internalFaceCount()];
        Arrays.fill(images, -1);
        for (CyclicFaces pair : of(mesh)) {
            for (int i = 0; i < pair.first.size(); i++) {
                images[pair.first.start() + i - mesh.internalFaceCount()] = pair.second.start() + i;
                images[pair.second.start() + i - mesh.internalFaceCount()] = pair.first.start() + i;
            }
        }
        return images;
    }

    /** Completes a set of faces or points with their images, which can lie several patches away. */
    static void addImages(PolyMesh mesh, Element element, BitSet set) {
        int[] images = element == Element.CELL ? new int[0] : images(mesh);
        for (int size = -1; size != set.cardinality(); ) {
            size = set.cardinality();
            for (int i = 0; i < images.length; i++) {
                if (images[i] < 0) {
                    continue;
                }
                int face = mesh.internalFaceCount() + i;
                boolean faces = element == Element.FACE;
                int[] ours = faces ? new int[] {face} : FaceList.pointsOf(mesh, face);
                int[] theirs = faces ? new int[] {images[i]} : FaceList.flipped(FaceList.pointsOf(mesh, images[i]));
                for (int j = 0; j < Math.min(ours.length, theirs.length); j++) {
                    set.set(theirs[j], set.get(theirs[j]) || set.get(ours[j]));
                }
            }
        }
    }

    /** For each face the cell on its far side, across cyclic patches too; −1 if there is none. */
    static int[] farCells(PolyMesh mesh) {
        int[] far = Arrays.copyOf(mesh.neighbour(), mesh.faceCount());
        int face = mesh.internalFaceCount();
        for (int image : images(mesh)) {
            far[face++] = image < 0 ? -1 : mesh.owner()[image];
        }
        return far;
    }
}
