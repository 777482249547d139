package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of one command, run in this JVM. */
record Cli(int status, String out, String err) {

    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    static Cli succeed(Object... args) {
        Cli result = run(args);
        assertThat(result.status)
                .as("%s%n%s", Arrays.toString(args), result.err)
                .isZero();
        return result;
    }
}
