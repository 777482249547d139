package org.rholent.solver.meshing.decomposition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rholent.io.InputException;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/**
 * Cuts a mesh into subdomains. Cells, points and the faces of each patch keep their order. So the two sides of a
 * processor patch list the same faces in the same order, each from the same first point, as OpenFOAM requires.
 */
final class MeshSplitter {
    /** In place of a patch's number: a border that runs through internal faces. */
    private static final int INTERIOR = -1;

    private final PolyMesh whole;
    private final int[] ranks;
    private final int[] across;
    private final int[] ownCell;
    private final int[] ownPoint;
    private final List<Faces> faces = new ArrayList<>();
    private final List<IntStream.Builder> cells = new ArrayList<>();

    /** A processor patch. Both sides sort theirs by the cyclic patch on the lower rank, and so agree on the order. */
    private record Border(int neighbour, int lowerRanksPatch, int patch) {}

    /** One rank's signed faces. */
    private static final class Faces {
        final IntStream.Builder internal = IntStream.builder();
        final Map<Integer, IntStream.Builder> patches = new HashMap<>();
        final Map<Border, IntStream.Builder> borders =
                new TreeMap<>(Comparator.comparingInt(Border::neighbour).thenComparingInt(Border::lowerRanksPatch));

        IntStream.Builder on(Border border) {
            return borders.computeIfAbsent(border, unused -> IntStream.builder());
        }

        IntStream.Builder on(int patch) {
            return patches.computeIfAbsent(patch, unused -> IntStream.builder());
        }
    }

    private MeshSplitter(PolyMesh whole, Distribution distribution) {
        this.whole = whole;
        ranks = distribution.ranks;
        across = cellsAcross(whole);
        ownCell = new int[whole.cellCount()];
        ownPoint = new int[whole.pointCount()];
        int[] sizes = new int[distribution.count];
        for (int rank = 0; rank < distribution.count; rank++) {
            faces.add(new Faces());
            cells.add(IntStream.builder());
        }
        for (int cell = 0; cell < ownCell.length; cell++) {
            ownCell[cell] = sizes[ranks[cell]]++;
            cells.get(ranks[cell]).add(cell);
        }
    }

    static List<ProcessorMesh> split(PolyMesh whole, Distribution distribution) {
        MeshSplitter splitter = new MeshSplitter(whole, distribution);
        splitter.dealInternalFaces();
        IntStream.range(0, whole.patches().size()).forEach(splitter::dealPatch);
        return IntStream.range(0, distribution.count)
                .mapToObj(splitter::subdomain)
                .toList();
    }

    /** For each face, its neighbour cell or the cell beyond a cyclic patch; else −1. */
    static int[] cellsAcross(PolyMesh mesh) {
        int[] across = Arrays.copyOf(mesh.neighbour(), mesh.faceCount());
        Arrays.fill(across, mesh.internalFaceCount(), across.length, -1);
        for (Patch patch : mesh.patches()) {
            int partner = partner(mesh, patch);
            if (partner >= 0) {
                System.arraycopy(
                        mesh.owner(), mesh.patches().get(partner).start(), across, patch.start(), patch.size());
            }
        }
        return across;
    }

    /** The number of a cyclic patch's other half; −1 for other patches. */
    private static int partner(PolyMesh mesh, Patch patch) {
        if (!patch.type().equals("cyclic") && !patch.type().equals("cyclicSlip")) {
            return -1;
        }
        return IntStream.range(0, mesh.patches().size())
                .filter(other -> mesh.patches()
                                .get(other)
                                .name()
                                .equals(patch.properties().get("neighbourPatch"))
                        && mesh.patches().get(other).size() == patch.size())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Path.of("constant/polyMesh/boundary"),
                        "the cyclic patch '" + patch.name() + "' needs a neighbourPatch with as many faces as it has"));
    }

    private void dealInternalFaces() {
        for (int face = 0; face < whole.internalFaceCount(); face++) {
            int here = ranks[whole.owner()[face]];
            int there = ranks[across[face]];
            if (here == there) {
                faces.get(here).internal.add(face + 1);
            } else {
                faces.get(here).on(new Border(there, INTERIOR, INTERIOR)).add(face + 1);
                faces.get(there).on(new Border(here, INTERIOR, INTERIOR)).add(-face - 1);
            }
        }
    }

    private void dealPatch(int number) {
        Patch patch = whole.patches().get(number);
        int partner = partner(whole, patch);
        for (int face = patch.start(); face < patch.end(); face++) {
            int here = ranks[whole.owner()[face]];
            int there = partner < 0 ? here : ranks[across[face]];
            if (here == there) {
                faces.get(here).on(number).add(face + 1);
            } else {
                faces.get(here)
                        .on(new Border(there, here < there ? number : partner, number))
                        .add(face + 1);
            }
        }
    }

    private ProcessorMesh subdomain(int rank) {
        Faces dealt = faces.get(rank);
        List<int[]> runs = new ArrayList<>();
        runs.add(dealt.internal.build().toArray());
        List<Patch> patches = new ArrayList<>();
        int start = runs.get(0).length;
        for (Patch patch : whole.patches()) {
            int[] run = dealt.on(patches.size()).build().toArray();
            patches.add(new Patch(patch.name(), patch.type(), start, run.length, patch.groups(), patch.properties()));
            runs.add(run);
            start += run.length;
        }
        for (Map.Entry<Border, IntStream.Builder> border : dealt.borders.entrySet()) {
            int[] run = border.getValue().build().toArray();
            patches.add(processorPatch(rank, border.getKey(), start, run.length));
            runs.add(run);
            start += run.length;
        }
        int[] signedFaces = runs.stream().flatMapToInt(Arrays::stream).toArray();
        return assemble(cells.get(rank).build().toArray(), signedFaces, runs.get(0).length, patches);
    }

    private Patch processorPatch(int rank, Border border, int start, int size) {
        String name = "procBoundary" + rank + "to" + border.neighbour;
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("matchTolerance", "0.0001");
        properties.put("transform", "unknown");
        properties.put("myProcNo", Integer.toString(rank));
        properties.put("neighbProcNo", Integer.toString(border.neighbour));
        if (border.patch == INTERIOR) {
            return new Patch(name, "processor", start, size, List.of("processor"), properties);
        }
        String cyclic = whole.patches().get(border.patch).name();
        properties.put("referPatch", cyclic);
        return new Patch(
                name + "through" + cyclic, "processorCyclic", start, size, List.of("processorCyclic"), properties);
    }

    private ProcessorMesh assemble(int[] ownCells, int[] signedFaces, int internalFaces, List<Patch> patches) {
        int[] starts = whole.faceStart();
        int[] faceStart = new int[signedFaces.length + 1];
        int[] owner = new int[signedFaces.length];
        int[] neighbour = new int[internalFaces];
        for (int i = 0; i < signedFaces.length; i++) {
            int face = Math.abs(signedFaces[i]) - 1;
            faceStart[i + 1] = faceStart[i] + starts[face + 1] - starts[face];
            owner[i] = ownCell[signedFaces[i] > 0 ? whole.owner()[face] : across[face]];
        }
        Arrays.setAll(neighbour, i -> ownCell[across[signedFaces[i] - 1]]);
        int[] facePoints = new int[faceStart[signedFaces.length]];
        BitSet used = new BitSet(whole.pointCount());
        for (int i = 0; i < signedFaces.length; i++) {
            int first = starts[Math.abs(signedFaces[i]) - 1];
            int size = faceStart[i + 1] - faceStart[i];
            for (int corner = 0; corner < size; corner++) {
                int point = whole.facePoints()[first + (signedFaces[i] > 0 ? corner : (size - corner) % size)];
                facePoints[faceStart[i] + corner] = point;
                used.set(point);
            }
        }
        int[] points = used.stream().toArray();
        for (int own = 0; own < points.length; own++) {
            ownPoint[points[own]] = own;
        }
        Arrays.setAll(facePoints, i -> ownPoint[facePoints[i]]);
        PolyMesh mesh = new PolyMesh(
                FieldParts.gather(whole.points(), 3, points), faceStart, facePoints, owner, neighbour, patches);
        return new ProcessorMesh(mesh, ownCells, signedFaces, points);
    }
}
