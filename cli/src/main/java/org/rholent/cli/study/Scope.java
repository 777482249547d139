package org.rholent.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.Spelling;

/**
 * The parameters of one variant, and Python expressions over them. A name alone, or compared with a word, needs no
 * Python. Only the newest scope may use the interpreter.
 */
final class Scope {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern COMPARISON =
            Pattern.compile("([A-Za-z_]\\w*)\\s*([=!])=\\s*([\"'])([A-Za-z][\\w.]*)\\3");
    private static final List<String> CONSTANTS = List.of("pi", "True", "False");

    private final Map<String, String> values;
    private final Python python;
    private final Path study;
    private boolean loaded;

    Scope(Map<String, String> values, Python python, Path study) {
        this.values = new LinkedHashMap<>(values);
        this.python = python;
        this.study = study;
    }

    Map<String, String> values() {
        return new LinkedHashMap<>(values);
    }

    String text(String expression, Location at) {
        if (NAME.matcher(expression).matches() && (values.containsKey(expression) || !CONSTANTS.contains(expression))) {
            return lookUp(expression, at);
        }
        return ask(List.of("eval", expression), at).get(0);
    }

    boolean holds(String condition, Location at) {
        Matcher comparison = COMPARISON.matcher(condition);
        if (comparison.matches()) {
            return lookUp(comparison.group(1), at).equals(comparison.group(4))
                    == comparison.group(2).equals("=");
        }
        return text("bool(" + condition + ")", at).equals("true");
    }

    /** Runs statements. An error is placed at the given line, or at its own if the place is a whole file. */
    void execute(String code, Location at) {
        List<String> changed = ask(List.of("exec", at.file().toString(), code), at);
        for (int i = 0; i < changed.size(); i += 2) {
            values.put(changed.get(i), changed.get(i + 1));
        }
    }

    private String lookUp(String name, Location at) {
        String value = values.get(name);
        if (value == null) {
            throw undefined(name, at);
        }
        return value;
    }

    private List<String> ask(List<String> request, Location at) {
        if (!loaded) {
            List<String> reset = new ArrayList<>(List.of("reset"));
            values.forEach((name, value) -> reset.addAll(List.of(name, value)));
            accept(python.ask(reset, at), at);
            loaded = true;
        }
        return accept(python.ask(request, at), at);
    }

    private List<String> accept(List<String> answer, Location at) {
        if (answer.get(0).equals("ok")) {
            return answer.subList(1, answer.size());
        }
        Location place = at.line() > 0 ? at : new Location(at.file(), Integer.parseInt(answer.get(1)), 0);
        throw answer.get(0).equals("undefined")
                ? undefined(answer.get(2), place)
                : new InputException(place, answer.get(2) + "; correct this Python, or the values that it is given");
    }

    private InputException undefined(String name, Location at) {
        String nearest = Spelling.nearest(name, values.keySet());
        return new InputException(
                at,
                "the study does not define the parameter '" + name + "'"
                        + (nearest == null ? "" : ", only '" + nearest + "'") + "; add it to " + study.getFileName()
                        + " or " + Defaults.FILE);
    }
}
