package org.rholent.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** OpenFOAM's {@code -case} flag. */
final class CaseOption {
    @Option(names = "-case", paramLabel = "DIR", description = "The case folder (default: the current one).")
    Path folder = Path.of("");
}
