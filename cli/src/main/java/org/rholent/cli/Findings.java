package org.rholent.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.Set;
import org.rholent.io.InputException;

/** What a check has found, each message once. Problems decide the exit status; warnings do not. */
final class Findings {
    private final Set<String> problems = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    synchronized void problem(String message) {
        problems.add(message);
    }

    void problem(InputException problem) {
        problem(String.valueOf(problem.getMessage()));
    }

    synchronized void warning(String message) {
        warnings.add(message);
    }

    void warning(InputException suspicion) {
        warning(String.valueOf(suspicion.getMessage()));
    }

    /** Runs a step, notes what it refuses, and says whether it got through. */
    boolean attempt(Runnable step) {
        try {
            step.run();
            return true;
        } catch (InputException problem) {
            problem(problem);
            return false;
        }
    }

    synchronized void addAll(Findings other) {
        problems.addAll(other.problems);
        warnings.addAll(other.warnings);
    }

    synchronized boolean hasProblems() {
        return !problems.isEmpty();
    }

    /** Prints all, then one line that starts with what was checked. */
    synchronized void print(PrintWriter out, String checked) {
        warnings.removeAll(problems);
        warnings.forEach(warning -> out.println("warning: " + warning));
        problems.forEach(out::println);
        out.println(checked + ": " + (problems.isEmpty() ? "no problems" : count(problems.size(), "problem"))
                + (warnings.isEmpty() ? "" : ", " + count(warnings.size(), "warning")));
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
