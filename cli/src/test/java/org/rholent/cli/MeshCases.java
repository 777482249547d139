package org.rholent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small cases for the mesh tools, complete enough for OpenFOAM's too. */
final class MeshCases {
    private static final String CUBE = """
            vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));
            defaultPatch { name walls; type wall; }
            """;

    static final String PERIODIC = """
            boundary (
                left { type cyclic; neighbourPatch right; faces ((0 0)); }
                right { type cyclic; neighbourPatch left; faces ((0 1)); }
                front { type cyclic; neighbourPatch back; faces ((0 2)); }
                back { type cyclic; neighbourPatch front; faces ((0 3)); }
            );
            """;

    private MeshCases() {}

    static String cube(int cells) {
        return CUBE + "blocks (hex (0 1 2 3 4 5 6 7) (%1$d %1$d %1$d) simpleGrading (1 1 1));\n".formatted(cells);
    }

    static Path create(Path folder) throws IOException {
        system(
                folder,
                "controlDict",
                "startFrom startTime; startTime 0; stopAt endTime; endTime 1; deltaT 1;"
                        + " writeControl timeStep; writeInterval 1; writeFormat binary; writePrecision 12;");
        system(
                folder,
                "fvSchemes",
                "ddtSchemes {} gradSchemes {} divSchemes {} laplacianSchemes {} interpolationSchemes {}"
                        + " snGradSchemes {}");
        system(folder, "fvSolution", "");
        return folder;
    }

    static Path meshed(Path folder, String blockMeshDict) throws IOException {
        system(create(folder), "blockMeshDict", blockMeshDict);
        Cli.succeed("blockMesh", "-case", folder);
        return folder;
    }

    static void system(Path folder, String name, String body) throws IOException {
        write(folder.resolve("system").resolve(name), "dictionary", body);
    }

    /** A field at time 0 that is the same everywhere, with one type of condition on all but the cyclic patches. */
    static void field(Path folder, String name, String fieldClass, String value, String condition) throws IOException {
        write(folder.resolve("0").resolve(name), fieldClass, """
                dimensions [0 0 0 0 0 0 0];
                internalField uniform %1$s;
                boundaryField { cyclic { type cyclic; } ".*" { type %2$s; value uniform %1$s; } }
                """.formatted(value, condition));
    }

    /** One of topoSet's actions. */
    static String action(String name, String type, String action, String source, String settings) {
        return "{ name %s; type %s; action %s; source %s; %s }\n".formatted(name, type, action, source, settings);
    }

    /** The body starts on the file's first line, so that tests can tell the line of an error. */
    private static void write(Path file, String fileClass, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(
                file,
                "FoamFile { version 2.0; format ascii; class %s; object %s; } %s"
                        .formatted(fileClass, file.getFileName(), body));
    }
}
