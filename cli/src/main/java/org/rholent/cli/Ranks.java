package org.rholent.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntBiFunction;
import org.rholent.solver.parallel.Communicator;
import org.rholent.solver.parallel.OpenMpi;

/** This process as one of those that {@code mpirun} has started. Only the first speaks, unless another fails. */
final class Ranks {
    static final String FLAG = "-parallel";

    static final String INSTALL = "install Open MPI (Debian: apt install openmpi-bin) or load its module";

    /** A failure that all ranks meet should be told once, so the first rank gets this long to end the others. */
    private static final Duration HEAD_START = Duration.ofSeconds(2);

    /** MPI can be started once in a process, and belongs to all of it. */
    private static Communicator world = Communicator.serial();

    private Ranks() {}

    static Communicator world() {
        return world;
    }

    /** Runs a command, given its output and error streams, with MPI started. A failure ends all ranks with its status. */
    static int execute(PrintWriter out, PrintWriter err, ToIntBiFunction<PrintWriter, PrintWriter> command) {
        OpenMpi mpi;
        try {
            mpi = OpenMpi.start();
        } catch (UnsatisfiedLinkError missing) {
            err.println(FLAG + " needs Open MPI's library, which was not found; " + INSTALL + ", or set "
                    + OpenMpi.LIBRARY_VARIABLE + " to the path of its libmpi");
            return ExitStatus.BAD_INPUT;
        }
        world = mpi;
        StringWriter heldBack = new StringWriter();
        int status = mpi.leads()
                ? command.applyAsInt(out, err)
                : command.applyAsInt(new PrintWriter(Writer.nullWriter()), new PrintWriter(heldBack));
        if (status == ExitStatus.SUCCESS) {
            mpi.finish();
            return status;
        }
        if (!mpi.leads()) {
            LockSupport.parkNanos(HEAD_START.toNanos());
            heldBack.toString()
                    .lines()
                    .filter(line -> !line.startsWith("warning: "))
                    .forEach(line -> err.println("[rank " + mpi.rank() + "] " + line));
        }
        mpi.abort(status);
        return status;
    }

    /** The cores that are this process's to use: those that it is bound to, or else its share of the machine's. */
    static int cores() {
        int visible = Runtime.getRuntime().availableProcessors();
        String onMachine = System.getenv("OMPI_COMM_WORLD_LOCAL_SIZE");
        boolean bound = System.getenv("OMPI_MCA_orte_bound_at_launch") != null;
        return world.size() == 1 || onMachine == null || (bound && world.size() <= 2)
                ? visible
                : Math.max(1, visible / Integer.parseInt(onMachine));
    }
}
