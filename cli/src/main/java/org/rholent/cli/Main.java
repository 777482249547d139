package org.rholent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rholent.io.InputException;
import org.rholent.solver.flow.DivergenceException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command, and turns whatever goes wrong into one message and an exit status. */
@Command(
        name = "rholent",
        description = "A two-phase flow solver and file toolkit for OpenFOAM cases.",
        versionProvider = Main.Version.class)
public final class Main {
    @Option(
            names = {"-help", "-h"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "-version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(names = "-debug", scope = ScopeType.INHERIT, description = "Add a stack trace to an error.")
    boolean debug;

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(
                List.of(withSingleDashes(args)).contains(Ranks.FLAG)
                        ? Ranks.execute(out, err, (rankOut, rankErr) -> execute(rankOut, rankErr, args))
                        : execute(out, err, args));
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        try {
            CommandLine line = commandLine(main, args.length > 0 ? args[0] : "");
            line.setOut(out).setErr(err);
            if (args.length == 0) {
                line.usage(err);
                return ExitStatus.BAD_INPUT;
            }
            line.setParameterExceptionHandler((problem, unused) -> UsageError.report(problem, err));
            line.setExecutionExceptionHandler((problem, command, parsed) -> report(problem, err, main.debug));
            return line.execute(withSingleDashes(args));
        } catch (OutOfMemoryError problem) {
            err.println(Shortage.ofMemory(withSingleDashes(args)));
            return ExitStatus.FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Builds only the command that is asked for, as reflection over all of them would slow every start. */
    private static CommandLine commandLine(Main main, String wanted) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        SolverCommands.addTo(commands);
        commands.put("study", () -> new StudyCommand(commands.keySet()));
        MeshCommands.addTo(commands);
        FileCommands.addTo(commands);
        ConverterCommands.addTo(commands);
        CommandLine line = new CommandLine(main);
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.setPosixClusteredShortOptionsAllowed(false).setExpandAtFiles(false);
    }

    /** Flags are declared with OpenFOAM's single dash; two dashes mean the same. */
    private static String[] withSingleDashes(String[] args) {
        List<String> result = new ArrayList<>();
        boolean flagsEnded = false;
        for (String arg : args) {
            flagsEnded |= arg.equals("--");
            result.add(!flagsEnded && arg.startsWith("--") ? arg.substring(1) : arg);
        }
        return result.toArray(String[]::new);
    }

    private static int report(Exception problem, PrintWriter err, boolean debug) {
        Throwable cause = problem instanceof UncheckedIOException unchecked ? unchecked.getCause() : problem;
        if (cause instanceof InputException || cause instanceof DivergenceException) {
            err.println(cause.getMessage());
        } else if (cause instanceof AccessDeniedException denied) {
            err.println(denied.getFile() + ": permission denied; make it accessible, or work on a copy");
        } else if (cause instanceof NoSuchFileException missing) {
            err.println(missing.getFile() + ": no such file or folder");
        } else if (cause instanceof IOException) {
            err.println("cannot read or write: " + cause.getMessage() + Shortage.cureOnDisk(cause));
        } else {
            err.println("internal error: " + problem + "; please report it, with the output of -debug");
        }
        if (debug) {
            problem.printStackTrace(err);
        }
        return cause instanceof InputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"rholent " + (version == null ? "(unpackaged)" : version)};
        }
    }
}
