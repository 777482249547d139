package org.rholent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rholent.io.Samples.refused;
import static org.rholent.io.Samples.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

class SurfaceFilesTest {
    private static final TriSurface SQUARE =
            new TriSurface(new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}, new int[] {0, 1, 2, 0, 2, 3});

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2.0, POLYDATA, POLYGONS 2 8~3 0 1 2 3 0 2 3~CELL_DATA 2~FIELD f 0~POINT_DATA 2~FIELD f 0",
        "3.0, POLYDATA, LINES 1 3~2 0 1~POLYGONS 1 5~4 0 1 2 3",
        "5.1, POLYDATA, METADATA~INFORMATION 0~~POLYGONS 2 4~OFFSETS vtktypeint64~0 4~CONNECTIVITY vtktypeint64~0 1 2 3",
        "4.2, UNSTRUCTURED_GRID~FIELD d 1~TimeValue 1 1 float~0.5, CELLS 2 7~4 0 1 2 3 1 0~CELL_TYPES 2~9 1"
    })
    void readsLegacyVtk(String version, String dataset, String cells) {
        String text = "# vtk DataFile Version " + version + "~~ASCII~DATASET " + dataset
                + "~POINTS 4 float~0 0 0 1 0 0 1 1 0 0 1 0~" + cells;
        assertThat(SurfaceFiles.read(write(folder.resolve("a.vtk"), text.replace('~', '\n'))))
                .usingRecursiveComparison()
                .isEqualTo(SQUARE);
    }

    @Test
    void binaryStlMayStartLikeText() throws IOException {
        Path file = folder.resolve("a.stl");
        SurfaceFiles.write(SQUARE, file, true);
        byte[] bytes = Files.readAllBytes(file);
        System.arraycopy("solid ".getBytes(StandardCharsets.UTF_8), 0, bytes, 0, 6);
        assertThat(SurfaceFiles.read(write(file, bytes)))
                .usingRecursiveComparison()
                .isEqualTo(SQUARE);
    }

    @Test
    void concavePolygonIsCutWithinItself() {
        Path file = write(
                folder.resolve("a.obj"),
                "# dart\nv 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 3 0\nvn 0 0 1\nf 1//1 2//1 -2/1/1 -1 # end\n");
        assertThat(SurfaceFiles.read(file).triangles()).containsExactly(1, 2, 3, 0, 1, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.stl | solid~facet normal 0 0 1~outer loop~vertex 0,5 0 0 | a.stl:4:8: '0,5' has a decimal comma
            a.stl | solid~facet normal 0 0 1~outer loop~vertex 0 0     | truncated
            a.stl | solid~facet normal 0 0 1~outer loop~vertex nan 0 0 | not finite
            a.stl | ''                                                 | empty
            a.obj | v 0 0 0~f 1 2 3                                    | index out of range
            a.vtk | <VTKFile>                                          | legacy VTK
            a.ply | ply                                                | unknown surface format
            """)
    void damageIsNamed(String name, String text, String message) {
        refused(() -> SurfaceFiles.read(write(folder.resolve(name), text.replace('~', '\n'))), message);
    }
}
