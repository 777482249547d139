package org.rholent.solver.subdomain;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Communicator;

/** The mesh of a {@code processorN} folder, and where it lies in the whole one. */
final class StoredPart {
    private static final String CURE = "; decompose the whole mesh with 'decomposePar -force'";

    final PolyMesh mesh;

    /** The patches of the whole mesh, which come first. */
    final List<Patch> patches;

    final int[] cellIds;
    final int[] faceIds;
    final int[] pointIds;

    /** By face: whether its normal is the opposite of the whole mesh's. */
    final boolean[] turned;

    /** By face: its patch in the whole mesh, or −1 if it is internal there. */
    final int[] patchOf;

    /** By cyclic patch: its partners' ids less its faces'. */
    final int[] partnerShift;

    private final Path folder;

    StoredPart(FoamCase part, Communicator communicator) {
        folder = part.folder().resolve("constant/polyMesh");
        mesh = part.mesh();
        if (mesh.cellCount() == 0) {
            throw new InputException(folder, "this part has no cells; decompose into fewer parts");
        }
        patches = mesh.patches().stream()
                .takeWhile(patch -> !joinsProcesses(patch))
                .toList();
        cellIds = labels(part, "cellProcAddressing", mesh.cellCount());
        pointIds = labels(part, "pointProcAddressing", mesh.pointCount());
        int[] signedFaces = labels(part, "faceProcAddressing", mesh.faceCount());
        faceIds = Arrays.stream(signedFaces).map(signed -> Math.abs(signed) - 1).toArray();
        turned = new boolean[faceIds.length];
        for (int face = 0; face < turned.length; face++) {
            turned[face] = signedFaces[face] < 0;
        }
        patchOf = new int[faceIds.length];
        Arrays.fill(patchOf, -1);
        for (Patch patch : mesh.patches()) {
            if (!patch.type().equals("processor")) {
                String name = joinsProcesses(patch) ? patch.properties().getOrDefault("referPatch", "") : patch.name();
                Arrays.fill(patchOf, patch.start(), patch.end(), indexOf(name));
            }
        }
        partnerShift = partnerShifts(communicator);
    }

    static boolean joinsProcesses(Patch patch) {
        return patch.type().equals("processor") || patch.type().equals("processorCyclic");
    }

    boolean isCyclic(int patch) {
        return patch >= 0 && patches.get(patch).type().equals("cyclic");
    }

    private int[] labels(FoamCase part, String name, int count) {
        if (!part.has("constant/polyMesh/" + name)) {
            throw new InputException(folder.resolve(name), "no such file, and a parallel run needs it" + CURE);
        }
        int[] labels = part.meshLabels(name, null);
        if (labels.length != count) {
            throw new InputException(folder.resolve(name), "it has " + labels.length + " entries for " + count + CURE);
        }
        return labels;
    }

    private int indexOf(String name) {
        return IntStream.range(0, patches.size())
                .filter(index -> patches.get(index).name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        folder.resolve("boundary"), "a cyclic patch names '" + name + "', which is no patch" + CURE));
    }

    private int[] partnerShifts(Communicator communicator) {
        double[] starts = new double[patches.size()];
        Arrays.fill(starts, Integer.MAX_VALUE);
        for (int face = mesh.internalFaceCount(); face < faceIds.length; face++) {
            if (patchOf[face] >= 0) {
                starts[patchOf[face]] = Math.min(starts[patchOf[face]], faceIds[face]);
            }
        }
        communicator.combine(starts, Communicator.Operation.MIN);
        int[] shifts = new int[starts.length];
        for (int patch = 0; patch < shifts.length; patch++) {
            if (isCyclic(patch)) {
                int partner = indexOf(patches.get(patch).properties().getOrDefault("neighbourPatch", ""));
                shifts[patch] = (int) (starts[partner] - starts[patch]);
            }
        }
        return shifts;
    }
}
