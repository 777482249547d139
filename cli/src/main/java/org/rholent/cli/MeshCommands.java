package org.rholent.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that make and inspect meshes. */
final class MeshCommands {
    private MeshCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("blockMesh", BlockMeshCommand::new);
        commands.put("checkMesh", CheckMeshCommand::new);
        commands.put("setFields", SetFieldsCommand::new);
        commands.put("setAlphaField", SetAlphaFieldCommand::new);
        commands.put("topoSet", TopoSetCommand::new);
        commands.put("refineHexMesh", RefineHexMeshCommand::new);
        commands.put("decomposePar", DecomposeParCommand::new);
        commands.put("reconstructPar", ReconstructParCommand::new);
    }
}
