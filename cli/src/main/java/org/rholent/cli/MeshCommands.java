package org.rholent.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that make and inspect meshes. */
final class MeshCommands {
    private MeshCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("blockMesh", BlockMeshCommand::new);
    }
}
