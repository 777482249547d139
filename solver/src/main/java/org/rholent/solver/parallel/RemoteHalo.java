package org.rholent.solver.parallel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Entries that mirror entries of other processes: {@code received[i]} here are {@code sent[j]} on {@code neighbours[i]}. */
public final class RemoteHalo implements Halo {
    /** The halo of a process that has no neighbours. */
    public static final RemoteHalo NONE = new RemoteHalo(Communicator.serial(), new int[0], new int[0][], new int[0][]);

    public final Communicator communicator;
    public final int[] neighbours;
    public final int[][] sent;
    public final int[][] received;

    private final Map<Integer, Messages> messagesByComponents = new HashMap<>();

    private static final class Messages {
        final double[][] outgoing;
        final double[][] incoming;

        Messages(int[][] sent, int[][] received, int components) {
            outgoing = Arrays.stream(sent)
                    .map(entries -> new double[components * entries.length])
                    .toArray(double[][]::new);
            incoming = Arrays.stream(received)
                    .map(entries -> new double[components * entries.length])
                    .toArray(double[][]::new);
        }
    }

    public RemoteHalo(Communicator communicator, int[] neighbours, int[][] sent, int[][] received) {
        this.communicator = communicator;
        this.neighbours = neighbours;
        this.sent = sent;
        this.received = received;
    }

    /** The same for the entries below a limit only. */
    public RemoteHalo below(int limit) {
        return new RemoteHalo(communicator, neighbours, below(sent, limit), below(received, limit));
    }

    private static int[][] below(int[][] lists, int limit) {
        return Arrays.stream(lists)
                .map(entries ->
                        Arrays.stream(entries).filter(entry -> entry < limit).toArray())
                .toArray(int[][]::new);
    }

    @Override
    public void exchange(double[] field, int components) {
        if (neighbours.length == 0) {
            return;
        }
        Messages messages =
                messagesByComponents.computeIfAbsent(components, count -> new Messages(sent, received, count));
        for (int i = 0; i < neighbours.length; i++) {
            pack(field, components, sent[i], messages.outgoing[i]);
        }
        communicator.swap(neighbours, messages.outgoing, messages.incoming);
        for (int i = 0; i < neighbours.length; i++) {
            unpack(messages.incoming[i], components, received[i], field);
        }
    }

    /** Copies the given entries of a field, in their order, into a message. */
    public static void pack(double[] field, int components, int[] entries, double[] message) {
        for (int k = 0; k < components; k++) {
            for (int j = 0; j < entries.length; j++) {
                message[components * j + k] = field[components * entries[j] + k];
            }
        }
    }

    /** The reverse of {@link #pack}. */
    public static void unpack(double[] message, int components, int[] entries, double[] field) {
        for (int k = 0; k < components; k++) {
            for (int j = 0; j < entries.length; j++) {
                field[components * entries[j] + k] = message[components * j + k];
            }
        }
    }
}
