package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.write;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.MeshFiles;

/** Compiles the examples of docs/library.md as one method, and runs it. */
class LibraryGuideTest {
    private static final String FRAME = """
            import java.nio.file.Path;
            import java.util.*;
            import org.rholent.io.*;
            import org.rholent.io.cases.*;
            import org.rholent.io.dict.*;
            import org.rholent.io.dict.Dictionary;
            import org.rholent.io.field.*;
            import org.rholent.io.mesh.*;
            import org.rholent.io.surface.*;

            public class Guide {
                public static List<Object> run(Path folder) {
                    EXAMPLES
                    return List.of(Math.round(energy), adjusts, triangles, place.line());
                }
            }
            """;

    @Test
    void examplesWork(@TempDir Path folder) throws Exception {
        String guide = Files.readString(Path.of(System.getProperty("rholent.root", ".."), "docs", "library.md"));
        String examples = Pattern.compile("(?s)```java(.*?)```")
                .matcher(guide)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        Path source = write(folder.resolve("Guide.java"), FRAME.replace("EXAMPLES", examples));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();

        MeshFiles.write(Samples.row(2), folder.resolve("constant/polyMesh"), Samples.ASCII);
        write(folder.resolve("system/controlDict"), "endTime 1.5;\nwriteFormat ascii;");
        write(
                folder.resolve("0/U"),
                Samples.header("volVectorField", "ascii")
                        + "dimensions [m/s]; internalField uniform (3 4 0); boundaryField { \".*\" { type slip; } }");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(loader.loadClass("Guide").getMethod("run", Path.class).invoke(null, folder))
                    .isEqualTo(List.of(25L, false, 1, 2));
        }
        FoamCase changed = FoamCase.open(folder);
        assertThat(changed.latest().field("speed").values()).containsExactly(5, 5);
        assertThat(changed.dictionary("system/controlDict").scalar("endTime")).isEqualTo(3);
    }
}
