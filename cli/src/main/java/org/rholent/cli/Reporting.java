package org.rholent.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How a converter speaks to its user. */
@Command
final class Reporting {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    void say(String line) {
        command.commandLine().getOut().println(line);
    }

    void warn(String line) {
        complain("warning: " + line);
    }

    void complain(String line) {
        command.commandLine().getErr().println(line);
    }

    ParameterException misuse(String problemAndCure) {
        return new ParameterException(command.commandLine(), problemAndCure);
    }

    void require(boolean condition, String problemAndCure) {
        if (!condition) {
            throw misuse(problemAndCure);
        }
    }
}
