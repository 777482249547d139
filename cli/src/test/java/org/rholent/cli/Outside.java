package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Tools and data from outside the project. A test that asks for a missing one is skipped, with the reason. */
final class Outside {
    static final Path PROJECT =
            Path.of(System.getProperty("rholent.root", "..")).toAbsolutePath();
    static final Path OPENFOAM = Path.of("/usr/share/openfoam");

    private Outside() {}

    /** The reference data beside the checkout. */
    static Path shared() {
        Path shared = PROJECT.resolve("../shared").normalize();
        assumeTrue(Files.isDirectory(shared.resolve("reference")), "needs the reference data in " + shared);
        return shared;
    }

    /** Skips without the tool, or fails where RHOLENT_REQUIRE_TOOLS says that it was installed. */
    static void require(boolean present, String debianPackage) {
        if (System.getenv("RHOLENT_REQUIRE_TOOLS") != null) {
            assertThat(present).as("Debian's %s is installed", debianPackage).isTrue();
        }
        assumeTrue(present, "needs Debian's " + debianPackage);
    }

    /** Runs one of OpenFOAM's programs in a case, expects success, and returns what it printed. */
    static String openFoam(Path caseFolder, String... command) throws IOException, InterruptedException {
        require(Files.isDirectory(OPENFOAM), "openfoam");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(caseFolder.toFile()).redirectErrorStream(true);
        builder.environment().put("WM_PROJECT_DIR", OPENFOAM.toString());
        builder.environment().put("PWD", caseFolder.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** Copies a folder, writable whatever the original is, and returns the copy. */
    static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Path target = to.resolve(from.relativize(path));
                if (Files.isDirectory(path)) {
                    Files.createDirectories(target);
                } else {
                    Files.write(target, Files.readAllBytes(path));
                }
            }
        }
        return to;
    }
}
