package org.rholent.cli;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports a mistake on the command line, with its likely cure. */
final class UsageError {
    private UsageError() {}

    static int report(ParameterException problem, PrintWriter err) {
        CommandSpec command = problem.getCommandLine().getCommandSpec();
        String explained = problem instanceof UnmatchedArgumentException unmatched
                ? explain(unmatched.getUnmatched(), command)
                : null;
        if (explained != null) {
            err.println(explained);
        } else {
            err.println(problem.getMessage());
            UnmatchedArgumentException.printSuggestions(problem, err);
        }
        err.println("See '" + command.qualifiedName() + " -help'.");
        return ExitStatus.BAD_INPUT;
    }

    /** OpenFOAM's commands take their case after {@code -case}, and ours without it, which is easily mixed up. */
    private static @Nullable String explain(List<String> unmatched, CommandSpec command) {
        if (unmatched.isEmpty()) {
            return null;
        }
        String word = unmatched.get(0);
        if (word.equals("-case") && !command.positionalParameters().isEmpty()) {
            return command.name() + " has no flag -case; name the folder without it";
        }
        if (word.startsWith("-")) {
            return null;
        }
        if (command.parent() == null) {
            return unknownCommand(word, command);
        }
        boolean takesCase = command.findOption("-case") != null
                && command.positionalParameters().isEmpty();
        return takesCase && unmatched.size() == 1
                ? "unexpected '" + word + "'; if that is the case, write '-case " + word + "'"
                : null;
    }

    private static String unknownCommand(String word, CommandSpec program) {
        String problem = "rholent has no command '" + word + "'";
        // As for an application: pisoFoam is no slip of the pen for icoFoam.
        if (word.endsWith("Foam") && !Refusal.isLent(word)) {
            List<String> solvers = Refusal.applications().stream()
                    .filter(program.subcommands()::containsKey)
                    .toList();
            return problem + "; its solvers are " + String.join(", ", solvers);
        }
        String nearest = Spelling.nearest(word, program.subcommands().keySet());
        return nearest == null ? problem : problem + "; did you mean '" + nearest + "'?";
    }
}
