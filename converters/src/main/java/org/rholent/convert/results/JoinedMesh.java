package org.rholent.convert.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.rholent.convert.IntList;
import org.rholent.io.InputException;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/**
 * Processors' meshes sewn together along their processor patches. The two sides of such a patch list the same faces in
 * the same order, each from the same first point in opposite directions, so no tolerance is involved.
 *
 * <p>Cells have the whole mesh's numbers where {@code cellProcAddressing} gives them. A shared face is taken from the
 * side of its lower cell, so it points as it did before decomposition. Faces and points have an order of their own.
 */
final class JoinedMesh {
    final List<Domain> parts;

    /** For each part, the joined number of each of its cells, points and faces; -1 for a face left to the other side. */
    final int[][] cellMap;

    final int[][] pointMap;
    final int[][] faceMap;

    private final List<Path> boundaryFiles;
    private final IntList faceStart = new IntList(0);
    private final IntList facePoints = new IntList(0);
    private final IntList owner = new IntList(0);
    private final IntList neighbour = new IntList(0);
    private final Domain domain;

    private record Piece(int part, Patch patch) {}

    private record Seam(int part, Patch patch, int otherPart, Patch otherPatch) {}

    JoinedMesh(List<Domain> parts, List<Path> boundaryFiles, List<int[]> cellNumbers) {
        this.parts = parts;
        this.boundaryFiles = boundaryFiles;
        cellMap = numberCells(cellNumbers);
        faceMap = new int[parts.size()][];
        for (int part = 0; part < parts.size(); part++) {
            faceMap[part] = new int[mesh(part).faceCount()];
            Arrays.fill(faceMap[part], -1);
        }
        List<Seam> seams = findSeams();
        pointMap = new int[parts.size()][];
        double[] points = mergePoints(seams);
        faceStart.add(0);
        addInternalFaces(seams);
        List<Patch> patches = addPatches();
        domain = new Domain(new PolyMesh(
                points, faceStart.toArray(), facePoints.toArray(), owner.toArray(), neighbour.toArray(), patches));
    }

    Domain domain() {
        return domain;
    }

    /** The patch of the whole mesh that a processor's patch belongs to; empty for a seam. */
    static String wholePatch(Patch patch) {
        return switch (patch.type()) {
            case "processor" -> "";
            case "processorCyclic" -> patch.properties().getOrDefault("referPatch", "");
            default -> patch.name();
        };
    }

    private PolyMesh mesh(int part) {
        return parts.get(part).mesh();
    }

    private int[][] numberCells(List<int[]> given) {
        int total = parts.stream().mapToInt(part -> part.mesh().cellCount()).sum();
        BitSet seen = new BitSet(total);
        boolean fits = true;
        int[][] consecutive = new int[parts.size()][];
        int next = 0;
        for (int part = 0; part < parts.size(); part++) {
            int cells = mesh(part).cellCount();
            fits &= given.get(part).length == cells;
            Arrays.stream(given.get(part))
                    .filter(cell -> cell >= 0 && cell < total)
                    .forEach(seen::set);
            consecutive[part] = IntStream.range(next, next + cells).toArray();
            next += cells;
        }
        return fits && seen.cardinality() == total ? given.toArray(int[][]::new) : consecutive;
    }

    private List<Seam> findSeams() {
        List<Seam> seams = new ArrayList<>();
        for (Piece piece : pieces("")) {
            Piece other = opposite(piece, "");
            seams.add(new Seam(piece.part(), piece.patch(), other.part(), other.patch()));
        }
        return seams;
    }

    private InputException mismatch(int part, Patch patch) {
        return new InputException(
                boundaryFiles.get(part),
                "patch '" + patch.name() + "' has no matching side in another processor folder; "
                        + "restore the missing folders, or decompose again");
    }

    /** Unites the points of all seams, numbers the sets, and returns their coordinates. */
    private double[] mergePoints(List<Seam> seams) {
        int[] first = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            first[part + 1] = first[part] + mesh(part).pointCount();
        }
        int[] parent = IntStream.range(0, first[parts.size()]).toArray();
        for (Seam seam : seams) {
            uniteSides(seam, first, parent);
        }
        int[] number = new int[parent.length];
        double[] points = new double[3 * parent.length];
        int count = 0;
        for (int part = 0; part < parts.size(); part++) {
            for (int point = first[part]; point < first[part + 1]; point++) {
                int root = root(parent, point);
                if (root == point) {
                    System.arraycopy(mesh(part).points(), 3 * (point - first[part]), points, 3 * count, 3);
                }
                number[point] = root == point ? count++ : number[root];
            }
            pointMap[part] = Arrays.copyOfRange(number, first[part], first[part + 1]);
        }
        return Arrays.copyOf(points, 3 * count);
    }

    private void uniteSides(Seam seam, int[] first, int[] parent) {
        PolyMesh here = mesh(seam.part());
        PolyMesh there = mesh(seam.otherPart());
        for (int i = 0; i < seam.patch().size(); i++) {
            int start = here.faceStart()[seam.patch().start() + i];
            int size = here.faceStart()[seam.patch().start() + i + 1] - start;
            int otherStart = there.faceStart()[seam.otherPatch().start() + i];
            if (there.faceStart()[seam.otherPatch().start() + i + 1] - otherStart != size) {
                throw mismatch(seam.part(), seam.patch());
            }
            for (int corner = 0; corner < size; corner++) {
                int a = root(parent, first[seam.part()] + here.facePoints()[start + corner]);
                int b = root(parent, first[seam.otherPart()] + there.facePoints()[otherStart + (size - corner) % size]);
                parent[Math.max(a, b)] = Math.min(a, b);
            }
        }
    }

    private static int root(int[] parent, int point) {
        int root = point;
        while (parent[root] != root) {
            root = parent[root];
        }
        return root;
    }

    private void addInternalFaces(List<Seam> seams) {
        for (int part = 0; part < parts.size(); part++) {
            for (int face = 0; face < mesh(part).internalFaceCount(); face++) {
                addFace(part, face);
                neighbour.add(cellMap[part][mesh(part).neighbour()[face]]);
            }
        }
        for (Seam seam : seams) {
            int[] otherOwner = mesh(seam.otherPart()).owner();
            for (int i = 0; i < seam.patch().size(); i++) {
                int face = seam.patch().start() + i;
                int across =
                        cellMap[seam.otherPart()][otherOwner[seam.otherPatch().start() + i]];
                if (cellMap[seam.part()][mesh(seam.part()).owner()[face]] < across) {
                    addFace(seam.part(), face);
                    neighbour.add(across);
                }
            }
        }
    }

    private List<Patch> addPatches() {
        List<Patch> patches = new ArrayList<>();
        for (Patch whole : mesh(0).patches()) {
            if (!wholePatch(whole).equals(whole.name())) {
                continue;
            }
            int start = owner.size();
            String partner = whole.properties().getOrDefault("neighbourPatch", "");
            boolean follows = whole.type().equals("cyclic")
                    && patches.stream().anyMatch(patch -> patch.name().equals(partner));
            for (Piece piece : pieces(follows ? partner : whole.name())) {
                Piece own = follows ? opposite(piece, whole.name()) : piece;
                for (int face = own.patch().start(); face < own.patch().end(); face++) {
                    addFace(own.part(), face);
                }
            }
            patches.add(new Patch(
                    whole.name(), whole.type(), start, owner.size() - start, whole.groups(), whole.properties()));
        }
        return patches;
    }

    private List<Piece> pieces(String wholeName) {
        return IntStream.range(0, parts.size())
                .boxed()
                .flatMap(part -> mesh(part).patches().stream().map(patch -> new Piece(part, patch)))
                .filter(piece -> wholePatch(piece.patch()).equals(wholeName))
                .toList();
    }

    /** The piece that faces one across a seam or a cyclic pair, and so lists the same faces in the same order. */
    private Piece opposite(Piece piece, String wholeName) {
        String named = piece.patch().properties().getOrDefault("neighbProcNo", String.valueOf(piece.part()));
        int other = named.matches("\\d{1,9}") ? Integer.parseInt(named) : parts.size();
        for (Patch twin : other < parts.size() ? mesh(other).patches() : List.<Patch>of()) {
            if (wholePatch(twin).equals(wholeName)
                    && twin.size() == piece.patch().size()
                    && twin.properties().getOrDefault("neighbProcNo", named).equals(String.valueOf(piece.part()))) {
                return new Piece(other, twin);
            }
        }
        throw mismatch(piece.part(), piece.patch());
    }

    private void addFace(int part, int face) {
        PolyMesh mesh = mesh(part);
        faceMap[part][face] = owner.size();
        owner.add(cellMap[part][mesh.owner()[face]]);
        for (int i = mesh.faceStart()[face]; i < mesh.faceStart()[face + 1]; i++) {
            facePoints.add(pointMap[part][mesh.facePoints()[i]]);
        }
        faceStart.add(facePoints.size());
    }
}
