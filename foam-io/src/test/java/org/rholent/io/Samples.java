package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Small inputs, and helpers that the tests share. */
final class Samples {
    static final WriteOptions ASCII = new WriteOptions(false, 17, false);
    static final WriteOptions BINARY = new WriteOptions(true, 17, false);

    private Samples() {}

    static Dictionary parse(String text) {
        return Dictionary.parse(text, Path.of("sample"));
    }

    static Path write(Path file, String text) {
        return write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    static Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    static String header(String className, String format) {
        return "FoamFile { version 2.0; format " + format + "; class " + className + "; }\n";
    }

    static void refused(ThrowingCallable step, String... parts) {
        assertThatThrownBy(step).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }

    /** A row of unit cubes along x, with the patches left, right, walls (a wall, in group solid) and sides (empty). */
    static PolyMesh row(int cells) {
        double[] points = new double[12 * (cells + 1)];
        for (int point = 0; point < points.length / 3; point++) {
            int plane = point / 4;
            points[3 * point] = plane;
            points[3 * point + 1] = point % 4 == 1 || point % 4 == 2 ? 1 : 0;
            points[3 * point + 2] = point % 4 >= 2 ? 1 : 0;
        }
        List<Integer> corners = new ArrayList<>();
        List<Integer> owner = new ArrayList<>();
        for (int plane = 1; plane <= cells; plane++) {
            if (plane == cells) {
                corners.addAll(List.of(3, 2, 1, 0));
                owner.add(0);
            }
            corners.addAll(List.of(4 * plane, 4 * plane + 1, 4 * plane + 2, 4 * plane + 3));
            owner.add(plane - 1);
        }
        for (int side : new int[] {1, 3, 0, 2}) {
            for (int cell = 0; cell < cells; cell++) {
                int a = 4 * cell + side;
                int b = 4 * cell + (side + 1) % 4;
                corners.addAll(List.of(a, b, b + 4, a + 4));
                owner.add(cell);
            }
        }
        return new PolyMesh(
                points,
                IntStream.rangeClosed(0, owner.size()).map(face -> 4 * face).toArray(),
                corners.stream().mapToInt(Integer::intValue).toArray(),
                owner.stream().mapToInt(Integer::intValue).toArray(),
                IntStream.range(1, cells).toArray(),
                List.of(
                        new Patch("left", "patch", cells - 1, 1),
                        new Patch("right", "patch", cells, 1, List.of(), Map.of("offset", "(1 0 0)")),
                        new Patch("walls", "wall", cells + 1, 2 * cells, List.of("solid"), Map.of()),
                        new Patch("sides", "empty", 3 * cells + 1, 2 * cells)));
    }
}
