package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.convert.Disk;

class PlotTest {
    @TempDir
    Path temp;

    @BeforeEach
    void writeRuns() {
        Disk.write(temp.resolve("coarse/r.csv"), "a<b,time,c,\n1e-3,0,5,\n1e-1,1,5,\n0,2,5,\n");
        Disk.write(temp.resolve("fine/r.csv"), "time,a<b\n0,1e-4\n2,1e-2\n");
        Disk.write(temp.resolve("paper.txt"), "0 7 1e-5\n2 7 1e-3\n");
    }

    @Test
    void runsAndAReferenceAreOverlaidAndNamed() throws Exception {
        Path svg = temp.resolve("p.svg");
        Cli result = Cli.succeed(
                "plot",
                temp.resolve("coarse"),
                temp.resolve("fine/r.csv"),
                "-y",
                "a<b",
                "-logY",
                "-title",
                "x<y",
                "-reference",
                temp.resolve("paper.txt"),
                "-refY",
                "3",
                "-o",
                svg);
        assertThat(FoamToVtkTest.select(svg, "//*[name()='text']"))
                .map(String::strip)
                .contains("coarse", "fine", "reference", "x<y", "time", "0.5");
        assertThat(result.err()).contains("1 points are not drawn");
    }

    @Test
    void everyColumnGetsAPanel() throws Exception {
        Cli.succeed(
                "plot", temp.resolve("coarse"), temp.resolve("fine"), "-size", "400x300", "-o", temp.resolve("p.png"));
        BufferedImage image = ImageIO.read(temp.resolve("p.png").toFile());
        assertThat(image.getWidth()).isEqualTo(800);
        assertThat(Arrays.stream(image.getRGB(0, 0, 400, 250, null, 0, 400))
                        .distinct()
                        .toArray())
                .contains(0xFF0072B2, 0xFFD55E00);
        assertThat(Arrays.stream(image.getRGB(400, 0, 400, 250, null, 0, 400))
                        .distinct()
                        .toArray())
                .contains(0xFF0072B2)
                .doesNotContain(0xFFD55E00);
    }

    @Test
    void slipsAreNamed() {
        assertThat(Cli.run("plot", temp.resolve("fine"), "-y", "Time").err()).contains("did you mean 'time'");
        assertThat(Cli.run("plot", temp.resolve("fine"), "-o", temp.resolve("p.pdf"))
                        .err())
                .contains(".png or .svg");
        assertThat(Cli.run("plot", temp.resolve("fine"), "-reference", temp.resolve("paper.txt"))
                        .err())
                .contains("no column 'a<b'");
    }
}
