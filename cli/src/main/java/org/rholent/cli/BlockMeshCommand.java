package org.rholent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;
import org.rholent.solver.meshing.BlockMesh;
import org.rholent.solver.meshing.MeshFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "blockMesh", description = "Build a mesh of hexahedral blocks from blockMeshDict.")
final class BlockMeshCommand implements Callable<Integer> {
    private static final String NAME = "blockMeshDict";

    @Spec
    CommandSpec spec;

    @Mixin
    CaseOption caseOption;

    @Mixin
    DictOption dictOption;

    @Option(names = "-region", paramLabel = "NAME", description = "Build the mesh of this region.")
    String region = "";

    @Option(names = "-sets", description = "Write each cell zone as a cell set too.")
    boolean sets;

    @Override
    public Integer call() {
        FoamCase foamCase = FoamCase.open(caseOption.folder, spec.commandLine().getErr()::println);
        Dictionary dictionary = dictOption.read(foamCase, NAME, usualPlace(foamCase, region));
        PolyMesh mesh = BlockMesh.build(dictionary, spec.commandLine().getErr()::println);
        List<Zone> zones = BlockMesh.cellZones(dictionary);
        MeshFolder folder = new MeshFolder(foamCase, region);
        folder.replace(mesh, zones);
        if (sets) {
            zones.forEach(folder::writeSet);
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println("Built the mesh of " + dictionary.location());
        out.println("  nPoints: " + mesh.pointCount());
        out.println("  nCells: " + mesh.cellCount());
        out.println("  nFaces: " + mesh.faceCount());
        out.println("  nInternalFaces: " + mesh.internalFaceCount());
        for (Patch patch : mesh.patches()) {
            out.println("  patch " + patch.name() + " (" + patch.type() + "): " + patch.size() + " faces");
        }
        zones.forEach(zone -> out.println("  cell zone " + zone.name() + ": " + zone.labels().length + " cells"));
        out.println("End");
        return ExitStatus.SUCCESS;
    }

    /** Builds the case's mesh, and writes nothing. */
    static PolyMesh build(FoamCase foamCase) {
        return BlockMesh.build(foamCase.dictionary(usualPlace(foamCase, "")));
    }

    /** Writes what {@link #build} gave, with its zones. */
    static void write(FoamCase foamCase, PolyMesh mesh) throws IOException {
        MeshFolder.supply(foamCase, mesh, BlockMesh.cellZones(foamCase.dictionary(usualPlace(foamCase, ""))));
    }

    /** As in OpenFOAM, a dictionary in the old place comes first. */
    private static String usualPlace(FoamCase foamCase, String region) {
        String within = region.isEmpty() ? "/" : "/" + region + "/";
        String old = "constant" + within + "polyMesh/" + NAME;
        return foamCase.has(old) ? old : "system" + within + NAME;
    }
}
