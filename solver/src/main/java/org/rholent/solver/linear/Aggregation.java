package org.rholent.solver.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.rholent.solver.parallel.RemoteHalo;

/**
 * Joins the nodes of a weighted graph into aggregates by repeated pairing, and gives the graph of the aggregates.
 *
 * <p>A pair's quality is μ = d_i d_j / ((d_i + d_j) w_ij), with d the diagonal that the smoother sees; the lower, the
 * better the coarse level corrects what the smoother leaves (Napov and Notay, SIAM J. Sci. Comput. 34, 2012). It makes
 * aggregates follow the strong direction of stretched cells.
 */
final class Aggregation {
    /** Partners within this factor of the best count as equal and the first wins: regular meshes give regular boxes. */
    private static final double TIE = 1.3;

    /** A free partner this much worse than a taken one is refused, and the node joins the taken one's pair. */
    private static final double WORST_ACCEPTED = 3;

    final int[] aggregateOf;
    final Graph coarse;

    /** For each fine edge its coarse edge, or −1 inside an aggregate. */
    final int[] coarseEdgeOf;

    private Aggregation(int[] aggregateOf, Graph coarse, int[] coarseEdgeOf) {
        this.aggregateOf = aggregateOf;
        this.coarse = coarse;
        this.coarseEdgeOf = coarseEdgeOf;
    }

    /** Aggregates of about 2^passes nodes, none of which spans two processes. */
    static Aggregation of(Graph graph, double[] weights, double[] diagonal, int passes) {
        Aggregation own = ofOwnNodes(graph, weights, diagonal, passes);
        return graph.halo.communicator.size() == 1 ? own : withGhosts(graph, own.aggregateOf, own.coarse.size);
    }

    private static Aggregation ofOwnNodes(Graph graph, double[] weights, double[] diagonal, int passes) {
        int[] pairOf = pair(graph, weights, diagonal);
        Aggregation pairs = contract(graph, pairOf, Arrays.stream(pairOf).max().orElse(-1) + 1, RemoteHalo.NONE);
        if (passes == 1) {
            return pairs;
        }
        Aggregation rest = ofOwnNodes(
                pairs.coarse,
                summed(weights, pairs.coarseEdgeOf, pairs.coarse.edgeCount()),
                summed(diagonal, pairs.aggregateOf, pairs.coarse.size),
                passes - 1);
        return new Aggregation(
                composed(pairs.aggregateOf, rest.aggregateOf),
                rest.coarse,
                composed(pairs.coarseEdgeOf, rest.coarseEdgeOf));
    }

    /** Both sides of a border list its aggregates in the order in which their nodes are sent. */
    private static Aggregation withGhosts(Graph graph, int[] ownAggregates, int count) {
        RemoteHalo halo = graph.halo;
        double[] remote =
                Arrays.copyOf(Arrays.stream(ownAggregates).asDoubleStream().toArray(), graph.length);
        halo.exchange(remote, 1);
        int[] aggregateOf = Arrays.copyOf(ownAggregates, graph.length);
        int[][] sent = new int[halo.neighbours.length][];
        int[][] received = new int[halo.neighbours.length][];
        int next = count;
        for (int i = 0; i < sent.length; i++) {
            sent[i] = Arrays.stream(halo.sent[i])
                    .map(node -> ownAggregates[node])
                    .distinct()
                    .toArray();
            int first = next;
            Map<Double, Integer> ghosts = new HashMap<>();
            for (int ghost : halo.received[i]) {
                aggregateOf[ghost] = ghosts.computeIfAbsent(remote[ghost], unused -> first + ghosts.size());
            }
            next += ghosts.size();
            received[i] = IntStream.range(first, next).toArray();
        }
        return contract(graph, aggregateOf, count, new RemoteHalo(halo.communicator, halo.neighbours, sent, received));
    }

    private static int[] pair(Graph graph, double[] weights, double[] diagonal) {
        int[] pairOf = new int[graph.size];
        Arrays.fill(pairOf, -1);
        int pairs = 0;
        for (int node = 0; node < graph.size; node++) {
            if (pairOf[node] >= 0) {
                continue;
            }
            int partner = partner(graph, weights, diagonal, pairOf, node);
            if (pairOf[partner] < 0) {
                pairOf[partner] = pairs++;
            }
            pairOf[node] = pairOf[partner];
        }
        return pairOf;
    }

    /** The node to join; the node itself if it has no neighbour. */
    private static int partner(Graph graph, double[] weights, double[] diagonal, int[] pairOf, int node) {
        int free = node;
        int taken = node;
        double freeQuality = Double.POSITIVE_INFINITY;
        double takenQuality = Double.POSITIVE_INFINITY;
        for (int k = graph.start[node]; k < graph.start[node + 1]; k++) {
            int edge = graph.incident[k];
            int other = graph.across(edge, node);
            if (other >= graph.size) {
                continue;
            }
            double quality = diagonal[other] / ((diagonal[node] + diagonal[other]) * Math.abs(weights[edge]));
            if (pairOf[other] < 0 && TIE * quality < freeQuality) {
                free = other;
                freeQuality = quality;
            } else if (pairOf[other] >= 0 && quality < takenQuality) {
                taken = other;
                takenQuality = quality;
            }
        }
        return freeQuality <= WORST_ACCEPTED * takenQuality ? free : taken;
    }

    /** Edges to nodes beyond {@code aggregateOf} are left out. */
    private static Aggregation contract(Graph graph, int[] aggregateOf, int count, RemoteHalo halo) {
        Groups aggregates = new Groups(Arrays.copyOf(aggregateOf, graph.size), count);
        int[] coarseEdgeOf = new int[graph.edgeCount()];
        Arrays.fill(coarseEdgeOf, -1);
        int[] first = new int[graph.edgeCount()];
        int[] second = new int[graph.edgeCount()];
        int[] latestEdgeTo = new int[count + aggregateOf.length - graph.size];
        Arrays.fill(latestEdgeTo, -1);
        int edges = 0;
        for (int aggregate = 0; aggregate < count; aggregate++) {
            int ownEdgesStart = edges;
            for (int m = aggregates.start[aggregate]; m < aggregates.start[aggregate + 1]; m++) {
                int node = aggregates.members[m];
                for (int k = graph.start[node]; k < graph.start[node + 1]; k++) {
                    int far = graph.across(graph.incident[k], node);
                    int other = far < aggregateOf.length ? aggregateOf[far] : -1;
                    if (other > aggregate) {
                        if (latestEdgeTo[other] < ownEdgesStart) {
                            first[edges] = aggregate;
                            second[edges] = other;
                            latestEdgeTo[other] = edges++;
                        }
                        coarseEdgeOf[graph.incident[k]] = latestEdgeTo[other];
                    }
                }
            }
        }
        Graph coarse = new Graph(count, Arrays.copyOf(first, edges), Arrays.copyOf(second, edges), halo);
        return new Aggregation(aggregateOf, coarse, coarseEdgeOf);
    }

    private static double[] summed(double[] values, int[] targetOf, int targets) {
        double[] sums = new double[targets];
        for (int i = 0; i < targetOf.length; i++) {
            if (targetOf[i] >= 0) {
                sums[targetOf[i]] += values[i];
            }
        }
        return sums;
    }

    private static int[] composed(int[] inner, int[] outer) {
        int[] result = new int[inner.length];
        for (int i = 0; i < inner.length; i++) {
            result[i] = inner[i] < 0 ? -1 : outer[inner[i]];
        }
        return result;
    }
}
