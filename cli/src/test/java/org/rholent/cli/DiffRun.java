package org.rholent.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rholent.convert.Disk;

/** A run of {@code diff}, with the findings from its JSON report. */
record DiffRun(Cli cli, List<JsonObject> findings) {

    static DiffRun of(Path scratch, Object... args) {
        Path json = scratch.resolve("findings.json");
        Cli cli = Cli.run(Stream.concat(Stream.of("diff", "-json", json), Arrays.stream(args))
                .toArray());
        if (cli.status() > 1) {
            return new DiffRun(cli, List.of());
        }
        JsonObject report = JsonParser.parseString(new String(Disk.read(json), StandardCharsets.UTF_8))
                .getAsJsonObject();
        return new DiffRun(
                cli,
                report.getAsJsonArray("findings").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .toList());
    }

    /** Everything that did not pass, as "verdict name", after the exit status. */
    String outcome() {
        Stream<String> others = findings.stream()
                .filter(finding -> !finding.get("verdict").getAsString().equals("pass"))
                .map(finding -> finding.get("verdict").getAsString() + " "
                        + finding.get("name").getAsString());
        return cli.status() + ": " + (cli.status() > 1 ? cli.err() : String.join(", ", others.toList()));
    }

    /** The last finding of this name. */
    JsonObject finding(String name) {
        return findings.stream()
                .filter(finding -> finding.get("name").getAsString().equals(name))
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    double number(String name, String key) {
        return finding(name).get(key).getAsDouble();
    }
}
