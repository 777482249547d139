package org.rholent.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that read, check and edit OpenFOAM files. */
final class FileCommands {
    private FileCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("check", CheckCommand::new);
        commands.put("foamDictionary", FoamDictionaryCommand::new);
    }
}
