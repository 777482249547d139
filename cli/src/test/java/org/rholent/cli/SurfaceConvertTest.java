package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.convert.Disk;
import org.rholent.convert.geometry.SurfaceMeasures;
import org.rholent.convert.surface.Surfaces;
import org.rholent.io.surface.SurfaceFiles;

class SurfaceConvertTest {
    @TempDir
    Path temp;

    private Path source;

    @BeforeEach
    void writeFront() {
        source = temp.resolve("front/front-00000003.vtk");
        SurfaceFiles.write(SampleCase.octahedron(0.3), source, false);
    }

    private static double volume(Path file) {
        return SurfaceMeasures.of(Surfaces.read(file)).volume();
    }

    @ParameterizedTest
    @CsvSource({
        "s.stl, -ascii, 1e-15",
        "s.stl, -binary, 1e-6",
        "s.obj, -ascii, 1e-15",
        "s.vtk, -binary, 1e-15",
        "s.vtp, -ascii, 1e-15",
        "s.vtp, -binary, 1e-15"
    })
    void everyFormatKeepsShapeAndOrientation(String name, String flag, double tolerance) {
        Cli.succeed("surfaceConvert", source, temp.resolve(name), flag, "-scale", "2");
        assertThat(Cli.succeed("surfaceConvert", temp.resolve(name), temp.resolve("back.obj"))
                        .out())
                .contains("8 triangles, 6 points");
        assertThat(volume(temp.resolve("back.obj"))).isCloseTo(4.0 / 3 * 0.216, within(tolerance));
    }

    @Test
    void aBinaryStlMayStartWithSolid() throws Exception {
        Path stl = temp.resolve("s.stl");
        Cli.succeed("surfaceConvert", source, stl, "-binary");
        byte[] bytes = Files.readAllBytes(stl);
        System.arraycopy("solid x\n".getBytes(StandardCharsets.US_ASCII), 0, bytes, 0, 8);
        Files.write(stl, bytes);
        assertThat(Cli.succeed("surfaceConvert", stl, temp.resolve("s.obj")).out())
                .contains("8 triangles");
    }

    @Test
    void aWholeSeriesGoesInOneCommand() {
        SurfaceFiles.write(SampleCase.octahedron(0.6), temp.resolve("front/front-00000010.vtk"), false);
        Cli.succeed("surfaceConvert", temp, temp.resolve("stl"));
        assertThat(Disk.list(temp.resolve("stl")))
                .map(Disk::name)
                .containsExactly("front-00000003.stl", "front-00000010.stl");
        assertThat(volume(temp.resolve("stl/front-00000010.stl"))).isCloseTo(8 * volume(source), within(1e-15));
    }

    @Test
    void badInputIsRefusedAndNothingIsLost() throws Exception {
        assertThat(Cli.run("surfaceConvert", source, source, "-scale", "2").err())
                .contains("input itself");
        assertThat(Cli.run("surfaceConvert", source, temp.resolve("s.ply")).err())
                .contains(".vtp");
        Path vtp = temp.resolve("s.vtp");
        Cli.succeed("surfaceConvert", source, vtp);
        byte[] whole = Files.readAllBytes(vtp);
        for (int length = 0; length < whole.length - 60; length += 37) {
            Files.write(vtp, Arrays.copyOf(whole, length));
            assertThat(Cli.run("surfaceConvert", vtp, source).status())
                    .as("%d bytes", length)
                    .isEqualTo(2);
        }
        assertThat(volume(source)).isCloseTo(0.036, within(1e-15));
    }
}
