package org.rholent.solver.parallel;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Map;

/** The functions of Open MPI's C library that a run needs. Its handles are the addresses of exported objects. */
final class LibMpi {
    /** Open MPI's plug-ins look for the library's symbols among the global ones: RTLD_NOW | RTLD_GLOBAL. */
    private static final int OPEN_FLAGS = Platform.isMac() ? 0x2 | 0x8 : 0x2 | 0x100;

    private LibMpi() {}

    /** Binds the methods below to a library, given by name or path. */
    static NativeLibrary load(String name) {
        // The JVM raises SIGSEGV in normal operation, and these transports would take it for a crash.
        setUnlessGiven("UCX_ERROR_SIGNALS", "");
        setUnlessGiven("IPATH_NO_BACKTRACE", "1");
        setUnlessGiven("HFI_NO_BACKTRACE", "1");
        NativeLibrary library = NativeLibrary.getInstance(name, Map.of(Library.OPTION_OPEN_FLAGS, OPEN_FLAGS));
        Native.register(LibMpi.class, library);
        return library;
    }

    private static void setUnlessGiven(String variable, String value) {
        NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
                .getFunction("setenv")
                .invokeVoid(new Object[] {variable, value, 0});
    }

    // Each returns an error code, but MPI's default handler ends the run before it could be read.

    static native void MPI_Init_thread(long argc, long argv, int required, int[] provided);

    static native void MPI_Finalize();

    static native void MPI_Abort(Pointer world, int status);

    static native void MPI_Comm_rank(Pointer world, int[] rank);

    static native void MPI_Comm_size(Pointer world, int[] size);

    static native void MPI_Allreduce(
            Pointer own, double[] result, int count, Pointer type, Pointer operation, Pointer world);

    static native void MPI_Allgather(
            int[] own, int count, Pointer type, int[] all, int countEach, Pointer allType, Pointer world);

    static native void MPI_Allgatherv(
            double[] own,
            int count,
            Pointer type,
            double[] all,
            int[] counts,
            int[] starts,
            Pointer allType,
            Pointer world);

    static native void MPI_Alltoall(
            int[] outgoing, int count, Pointer type, int[] incoming, int countEach, Pointer inType, Pointer world);

    static native void MPI_Irecv(
            long buffer, int count, Pointer type, int source, int tag, Pointer world, long request);

    static native void MPI_Isend(
            long buffer, int count, Pointer type, int target, int tag, Pointer world, long request);

    static native void MPI_Waitall(int count, long requests, long statuses);
}
