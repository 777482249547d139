package org.rholent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rholent.convert.table.Table;

/** A study file, s.parameter, with a template case beside it. */
record TestStudy(Path folder) {
    static final String TEMPLATE = "templateCase_a/";

    static TestStudy of(Path folder, String values) throws IOException {
        return new TestStudy(folder)
                .write("s.parameter", "values\n{\n" + values + "\n}\n")
                .template("system/controlDict", "application lentFoam; endTime 1; deltaT 0.5;");
    }

    TestStudy write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    TestStudy template(String name, String text) throws IOException {
        return write(TEMPLATE + name, text);
    }

    Cli run(Object... flags) {
        return Cli.run(Stream.concat(Stream.of("study", folder.resolve("s.parameter")), Stream.of(flags))
                .toArray());
    }

    Path variant(int number) {
        return folder.resolve("s.parameter_%05d_template_copy_block".formatted(number));
    }

    String read(int number, String file) throws IOException {
        return Files.readString(variant(number).resolve(file));
    }

    List<String> column(String name) {
        return Table.read(folder.resolve("s.parameter-block.csv")).find(name).cells();
    }

    static void requirePython() throws InterruptedException {
        Outside.require(runs("python3", "-V"), "python3");
    }

    static boolean runs(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException absent) {
            return false;
        }
    }
}
