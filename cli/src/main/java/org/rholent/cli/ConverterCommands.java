package org.rholent.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that export, compare and draw results. */
final class ConverterCommands {
    private ConverterCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("foamToVTK", FoamToVtkCommand::new);
        commands.put("surfaceConvert", SurfaceConvertCommand::new);
        commands.put("foamFormatConvert", FoamFormatConvertCommand::new);
        commands.put("diff", DiffCommand::new);
        commands.put("plot", PlotCommand::new);
        commands.put("render", RenderCommand::new);
        commands.put("view", ViewCommand::new);
    }
}
