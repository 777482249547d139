package org.rholent.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;
import org.rholent.solver.meshing.MeshCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "checkMesh", description = "Report a mesh's size, validity and quality.")
final class CheckMeshCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseOption caseOption;

    @Option(names = "-region", paramLabel = "NAME", description = "Check the mesh of this region.")
    String region = "region0";

    @Option(names = "-constant", description = "Check the mesh in constant, which is the default.")
    boolean constant;

    @Option(names = "-allGeometry", description = "Accepted for scripts' sake; adds no checks.")
    boolean allGeometry;

    @Option(names = "-allTopology", description = "Accepted for scripts' sake; adds no checks.")
    boolean allTopology;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        FoamCase foamCase = FoamCase.open(caseOption.folder, err::println).region(region);
        if (allGeometry || allTopology) {
            err.println("the extra checks of -allGeometry and -allTopology are not supported; making the usual ones");
        }
        PolyMesh mesh = foamCase.mesh();
        List<Zone> zones = Arrays.stream(Zone.Kind.values())
                .flatMap(kind -> foamCase.zones(kind).stream())
                .toList();
        MeshCheck.report(mesh, zones, foamCase.writeOptions().precision()).forEach(out::println);
        out.println();
        out.println("End");
        return ExitStatus.SUCCESS;
    }
}
