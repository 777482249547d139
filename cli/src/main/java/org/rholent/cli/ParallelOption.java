package org.rholent.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.parallel.Communicator;
import org.rholent.solver.subdomain.Subdomain;
import picocli.CommandLine.Option;

/** The flag of the commands that can work on a decomposed case. */
final class ParallelOption {
    @Option(names = Ranks.FLAG, description = "Work on this process's processorN folder, under mpirun or srun.")
    boolean parallel;

    /** The whole mesh, or this process's part of it. */
    Subdomain subdomain(FoamCase foamCase) {
        if (!parallel) {
            return Subdomain.whole(foamCase.mesh());
        }
        Communicator world = Ranks.world();
        Path own = foamCase.folder().resolve("processor" + world.rank());
        if (!Files.isDirectory(own) && world.size() == 1) {
            throw new InputException(
                    own,
                    "no such folder; run decomposePar and start this under 'mpirun -np N', or use 'rholent run -np N'"
                            + " for both");
        }
        if (!Files.isDirectory(own)) {
            throw new InputException(
                    own,
                    "no such folder; run decomposePar for " + world.size() + " parts, with the uncollated file handler,"
                            + " or start as many processes as there are parts");
        }
        if (Files.isDirectory(foamCase.folder().resolve("processor" + world.size()))) {
            int parts = foamCase.processors().size();
            throw new InputException(
                    foamCase.folder(),
                    "the case has " + parts + " parts, but " + world.size()
                            + (world.size() == 1 ? " process was" : " processes were") + " started; use 'mpirun -np "
                            + parts + "'");
        }
        return Subdomain.connect(FoamCase.open(own), world);
    }
}
