package org.rholent.solver.parallel;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The processes that {@code mpirun} or {@code srun} has started, on Open MPI. */
public final class OpenMpi implements Communicator {
    /** The variable that names another copy of the library. */
    public static final String LIBRARY_VARIABLE = "RHOLENT_LIBMPI";

    /** MPI_THREAD_FUNNELED: only the thread that started MPI calls it. */
    private static final int FUNNELED = 1;

    private static final Pointer IN_PLACE = Pointer.createConstant(1);

    private final Pointer world;
    private final Pointer doubles;
    private final Pointer integers;
    private final Pointer[] operations;
    private final int rank;
    private final int size;
    private final Memory requests;

    /** Messages under way lie here, where the collector cannot move them. */
    private Memory transit = new Memory(Double.BYTES);

    private DoubleBuffer transitValues = doublesOf(transit);

    private OpenMpi(NativeLibrary library) {
        world = library.getGlobalVariableAddress("ompi_mpi_comm_world");
        doubles = library.getGlobalVariableAddress("ompi_mpi_double");
        integers = library.getGlobalVariableAddress("ompi_mpi_int");
        operations = new Pointer[] {
            library.getGlobalVariableAddress("ompi_mpi_op_sum"),
            library.getGlobalVariableAddress("ompi_mpi_op_min"),
            library.getGlobalVariableAddress("ompi_mpi_op_max")
        };
        int[] answer = new int[1];
        LibMpi.MPI_Init_thread(0, 0, FUNNELED, answer);
        LibMpi.MPI_Comm_rank(world, answer);
        rank = answer[0];
        LibMpi.MPI_Comm_size(world, answer);
        size = answer[0];
        requests = new Memory(2L * size * Long.BYTES);
    }

    /**
     * Joins the other processes. A process can do so once.
     *
     * @throws UnsatisfiedLinkError if there is no Open MPI library
     */
    public static OpenMpi start() {
        String given = System.getenv(LIBRARY_VARIABLE);
        return new OpenMpi(LibMpi.load(given != null ? given : Platform.isMac() ? "mpi" : "libmpi.so.40"));
    }

    /** Leaves in good order, as all processes must. */
    public void finish() {
        LibMpi.MPI_Finalize();
    }

    /** Ends all processes with an exit status. */
    public void abort(int status) {
        LibMpi.MPI_Abort(world, status);
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The handles are listed in the enum's order.
    public void combine(double[] values, Operation operation) {
        LibMpi.MPI_Allreduce(IN_PLACE, values, values.length, doubles, operations[operation.ordinal()], world);
    }

    @Override
    public double[][] gather(double[] own) {
        int[] counts = new int[size];
        LibMpi.MPI_Allgather(new int[] {own.length}, 1, integers, counts, 1, integers, world);
        int[] starts = new int[size + 1];
        for (int other = 0; other < size; other++) {
            starts[other + 1] = Math.addExact(starts[other], counts[other]);
        }
        double[] all = new double[starts[size]];
        LibMpi.MPI_Allgatherv(own, own.length, doubles, all, counts, starts, doubles, world);
        double[][] byRank = new double[size][];
        Arrays.setAll(byRank, other -> Arrays.copyOfRange(all, starts[other], starts[other + 1]));
        return byRank;
    }

    @Override
    public double[][] deliver(double[][] messages) {
        int[] counts = new int[size];
        LibMpi.MPI_Alltoall(
                Arrays.stream(messages).mapToInt(message -> message.length).toArray(),
                1,
                integers,
                counts,
                1,
                integers,
                world);
        double[][] received = new double[size][];
        Arrays.setAll(received, other -> new double[counts[other]]);
        swap(IntStream.range(0, size).toArray(), messages, received);
        return received;
    }

    @Override
    public void swap(int[] neighbours, double[][] outgoing, double[][] incoming) {
        reserve(length(outgoing) + length(incoming));
        long values = Pointer.nativeValue(transit);
        long firstRequest = Pointer.nativeValue(requests);
        long request = firstRequest;
        int position = 0;
        for (int i = 0; i < neighbours.length; i++) {
            if (incoming[i].length > 0) {
                LibMpi.MPI_Irecv(
                        values + (long) Double.BYTES * position,
                        incoming[i].length,
                        doubles,
                        neighbours[i],
                        0,
                        world,
                        request);
                position += incoming[i].length;
                request += Long.BYTES;
            }
        }
        for (int i = 0; i < neighbours.length; i++) {
            if (outgoing[i].length > 0) {
                transitValues.put(position, outgoing[i]);
                LibMpi.MPI_Isend(
                        values + (long) Double.BYTES * position,
                        outgoing[i].length,
                        doubles,
                        neighbours[i],
                        0,
                        world,
                        request);
                position += outgoing[i].length;
                request += Long.BYTES;
            }
        }
        LibMpi.MPI_Waitall((int) ((request - firstRequest) / Long.BYTES), firstRequest, 0);
        position = 0;
        for (double[] message : incoming) {
            transitValues.get(position, message);
            position += message.length;
        }
    }

    private static int length(double[][] messages) {
        int length = 0;
        for (double[] message : messages) {
            length += message.length;
        }
        return length;
    }

    private void reserve(int count) {
        if (transitValues.capacity() < count) {
            transit.close();
            transit = new Memory((long) Double.BYTES * count);
            transitValues = doublesOf(transit);
        }
    }

    private static DoubleBuffer doublesOf(Memory memory) {
        return memory.getByteBuffer(0, memory.size()).asDoubleBuffer();
    }
}
