package org.rholent.solver.subdomain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Communicator;
import org.rholent.solver.parallel.Parcel;

/**
 * Which processes have cells at the points of this one's border. Each point has a registrar, the rank of its id modulo the
 * number of ranks, that all its holders report to, so no process learns of more than its share.
 */
final class SharedPoints {
    /** The other ranks that hold any of these points, in ascending order. */
    final int[] neighbours;

    /** By point of the part: the id that stands for it and its cyclic twins; −1 away from the border. */
    private final int[] nameOf;

    /** By such an id, if several ranks hold it: those ranks in ascending order. */
    private final SortedMap<Integer, int[]> holders = new TreeMap<>();

    private final PolyMesh mesh;

    SharedPoints(StoredPart part, Communicator communicator) {
        mesh = part.mesh;
        CyclicTwins twins = new CyclicTwins(part, communicator);
        nameOf = new int[mesh.pointCount()];
        Arrays.fill(nameOf, -1);
        for (int face = mesh.internalFaceCount(); face < mesh.faceCount(); face++) {
            if (part.patchOf[face] < 0 || part.isCyclic(part.patchOf[face])) {
                for (int k = mesh.faceStart()[face]; k < mesh.faceStart()[face + 1]; k++) {
                    nameOf[mesh.facePoints()[k]] = twins.first(part.pointIds[mesh.facePoints()[k]]);
                }
            }
        }
        double[][] reports = reports(communicator.size());
        double[][] answers = communicator.deliver(answers(communicator.deliver(reports)));
        for (int registrar = 0; registrar < reports.length; registrar++) {
            Parcel answer = new Parcel(answers[registrar]);
            for (double name : reports[registrar]) {
                int[] ranks = answer.ints();
                if (ranks.length > 1) {
                    holders.put((int) name, ranks);
                }
            }
        }
        neighbours = holders.values().stream()
                .flatMapToInt(Arrays::stream)
                .filter(rank -> rank != communicator.rank())
                .sorted()
                .distinct()
                .toArray();
    }

    private double[][] reports(int ranks) {
        int[] names = Arrays.stream(nameOf)
                .filter(name -> name >= 0)
                .sorted()
                .distinct()
                .toArray();
        double[][] reports = new double[ranks][];
        Arrays.setAll(
                reports,
                registrar -> Arrays.stream(names)
                        .filter(name -> name % ranks == registrar)
                        .asDoubleStream()
                        .toArray());
        return reports;
    }

    private static double[][] answers(double[][] reports) {
        Map<Integer, List<Integer>> register = new HashMap<>();
        for (int rank = 0; rank < reports.length; rank++) {
            for (double name : reports[rank]) {
                register.computeIfAbsent((int) name, unused -> new ArrayList<>())
                        .add(rank);
            }
        }
        double[][] answers = new double[reports.length][];
        for (int rank = 0; rank < reports.length; rank++) {
            Parcel answer = new Parcel();
            for (double name : reports[rank]) {
                answer.put(register.getOrDefault((int) name, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
            }
            answers[rank] = answer.message();
        }
        return answers;
    }

    /** By cell of the part: whether it shares a point with a cell of another rank. */
    boolean[] cellsTouching(int rank) {
        boolean[] shared = new boolean[nameOf.length];
        for (int point = 0; point < shared.length; point++) {
            int[] ranks = nameOf[point] < 0 ? null : holders.get(nameOf[point]);
            shared[point] = ranks != null && Arrays.binarySearch(ranks, rank) >= 0;
        }
        boolean[] touching = new boolean[mesh.cellCount()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int k = mesh.faceStart()[face]; k < mesh.faceStart()[face + 1]; k++) {
                if (shared[mesh.facePoints()[k]]) {
                    touching[mesh.owner()[face]] = true;
                    if (face < mesh.internalFaceCount()) {
                        touching[mesh.neighbour()[face]] = true;
                    }
                }
            }
        }
        return touching;
    }

    /** The ids, in ascending order, of the points that a rank holds and whose lowest holder is {@code leader}. */
    int[] ledBy(int leader, int rank) {
        return holders.entrySet().stream()
                .filter(entry -> entry.getValue()[0] == leader
                        && IntStream.of(entry.getValue()).anyMatch(one -> one == rank))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }
}
