package org.rholent.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that export, compare and draw results. */
final class ConverterCommands {
    private ConverterCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands) {}
}
