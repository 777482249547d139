package org.rholent.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.meshing.RefineHexMesh;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "refineHexMesh", description = "Split each cell of a set into eight.")
final class RefineHexMeshCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseOption caseOption;

    @Parameters(paramLabel = "CELLSET", description = "The cells to split, as made by topoSet.")
    String cellSet;

    @Option(
            names = "-overwrite",
            required = true,
            description = "Replace the mesh in constant; there is no other mode.")
    boolean overwrite;

    @Option(names = "-minSet", description = "Keep neighbours within one level by splitting fewer cells, not more.")
    boolean minSet;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        FoamCase foamCase = FoamCase.open(caseOption.folder, err::println);
        RefineHexMesh.apply(foamCase, cellSet, !minSet, out::println);
        out.println("End");
        return ExitStatus.SUCCESS;
    }
}
