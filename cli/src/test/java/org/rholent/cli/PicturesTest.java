package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.picture.Scene;
import org.rholent.convert.picture.Scenes;
import org.rholent.convert.results.Results;

class PicturesTest {
    private static final int VIRIDIS_TOP = 0xFDE725;

    @TempDir
    Path temp;

    private SampleCase sample;

    @BeforeEach
    void makeCase() {
        sample = new SampleCase(
                        temp.resolve("case"),
                        SampleMeshes.cube(SampleMeshes.Kind.TETRAHEDRA, 2).build())
                .time("0", 0)
                .time("2", 20);
    }

    @Test
    void theSliceCoversTheMeshUprightAndCarriesTheField() {
        sample.text("constant/g", "uniformDimensionedVectorField", "dimensions [0 1 -2 0 0]; value (0 -9.81 0);");
        Results results = new Results(sample.folder, "", warning -> {});
        Scene scene =
                new Scenes(results, results.snapshots(), new Scenes.Settings("psi", 2, 0.3, List.of(), 1)).scene(1);
        double[] points = scene.slice().points();
        int[] starts = scene.slice().starts();
        double area = 0;
        for (int polygon = 0; polygon + 1 < starts.length; polygon++) {
            for (int i = starts[polygon]; i < starts[polygon + 1]; i++) {
                area += Vec.at(points, i)
                                .cross(Vec.at(points, i + 1 < starts[polygon + 1] ? i + 1 : starts[polygon]))
                                .z()
                        / 2;
                assertThat(scene.slice().values()[i]).isCloseTo(SampleCase.linear(Vec.at(points, i), 0), within(1e-14));
            }
        }
        assertThat(area).isCloseTo(1, within(1e-14));
        assertThat(scene.viewpoint().up().y()).isEqualTo(1);
        assertThat(scene.caption()).isEqualTo("t = 2");
        assertThat(scene.frontSection()).hasSize(8).allMatch(end -> Math.abs(end.z() - 0.3) < 1e-14);
    }

    @Test
    void withoutADisplayOrVtkTheCureIsNamed() throws Exception {
        assertThat(launch(
                        List.of("env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY"),
                        "-Djava.awt.headless=true",
                        3,
                        "render"))
                .contains("apt install")
                .doesNotContain("Exception");
        assertThat(Cli.run("view", sample.folder, "-field", "gradu").err()).contains("did you mean 'gradU'");
    }

    @Test
    @Tag("reference")
    void framesShowTheFrontOverTheSlice() throws Exception {
        launch(
                screen(),
                "-Djava.awt.headless=false",
                0,
                "render",
                "-series",
                "-field",
                "p",
                "-range",
                "-2:-1",
                "-size",
                "400x300",
                "-o",
                temp.resolve("f.png").toString());
        BufferedImage first = ImageIO.read(temp.resolve("f-0000.png").toFile());
        BufferedImage last = ImageIO.read(temp.resolve("f-0001.png").toFile());
        assertThat(slicePixels(last))
                .as("the growing front hides more of the slice")
                .isBetween(10_000L, slicePixels(first) - 3_000);
    }

    /** Drags with the mouse, steps back in time, and takes a picture of the screen after each. */
    @Test
    @Tag("reference")
    void theWindowRotatesAndStepsThroughTime() throws Exception {
        launch(
                screen(),
                "-Djava.awt.headless=false",
                0,
                "window",
                temp.toString(),
                "view",
                "-field",
                "p",
                "-range",
                "-2:-1",
                "-size",
                "400x300");
        long start = slicePixels(ImageIO.read(temp.resolve("start.png").toFile()));
        long earlier = slicePixels(ImageIO.read(temp.resolve("earlier.png").toFile()));
        long rotated = slicePixels(ImageIO.read(temp.resolve("rotated.png").toFile()));
        assertThat(earlier).isGreaterThan(start + 3_000);
        assertThat(rotated).isBetween(1_000L, earlier * 3 / 4);
    }

    static long slicePixels(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> Math.abs(((pixel >> 8) & 255) - ((VIRIDIS_TOP >> 8) & 255)) < 4
                        && Math.abs((pixel & 255) - (VIRIDIS_TOP & 255)) < 8)
                .count();
    }

    private static List<String> screen() {
        Outside.require(Files.exists(Path.of("/usr/share/java/vtk9.jar")), "libvtk9-java");
        Outside.require(Files.exists(Path.of("/usr/bin/xvfb-run")), "xvfb");
        return List.of("xvfb-run", "-a");
    }

    private String launch(List<String> wrapper, String property, int status, String... args) throws Exception {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), property));
        for (String exported : List.of("java.base/java.lang", "java.desktop/sun.awt", "java.desktop/sun.java2d")) {
            command.add("--add-exports=" + exported + "=ALL-UNNAMED");
        }
        Class<?> main = args[0].equals("window") ? WindowDriver.class : Main.class;
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        Path log = temp.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(sample.folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroy);
        }
        String output = Files.readString(log, StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}
