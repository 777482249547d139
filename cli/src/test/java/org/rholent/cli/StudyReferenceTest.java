package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.cases.FoamCase;

/** LENT's published studies. */
@Tag("reference")
class StudyReferenceTest {
    @TempDir
    Path temp;

    private Path cases;

    @BeforeEach
    void findStudies() throws InterruptedException {
        cases = Outside.shared().resolve("lent-cases");
        TestStudy.requirePython();
    }

    @Test
    void everyStudyExpandsOrNamesTheParameterThatItLacks() throws IOException {
        List<Path> studies;
        try (Stream<Path> files = Files.walk(cases)) {
            studies = files.filter(
                            file -> file.toString().endsWith(".parameter") && !file.endsWith("default.parameter"))
                    .toList();
        }
        assertThat(studies).hasSize(63);
        Map<String, String> refused = new TreeMap<>();
        for (Path study : studies) {
            Cli result = Cli.run("study", study, "-list");
            if (result.status() != 0) {
                refused.put(study.getFileName().toString(), result.err());
            }
        }
        assertThat(refused).containsOnlyKeys("ICNMMF2017.parameter", "noMultiphase.parameter");
        assertThat(refused.get("ICNMMF2017.parameter")).contains("does not define the parameter 'rho_ambient'");
        assertThat(refused.get("noMultiphase.parameter")).contains("does not define the parameter 'z_velocity'");
    }

    @Test
    void popinetsTranslatingDropletHas48VariantsInPyFoamsOrder() {
        Path study = cases.resolve("flow-solution/translating-droplet/three-dimensional/popinet2009.parameter");
        Cli.succeed("study", study, "-prepare", "-o", temp);
        assertThat(temp.toFile().list()).hasSize(48);
        FoamCase variant = FoamCase.open(temp.resolve("popinet2009.parameter_00022_template_copy_block"));
        assertThat(variant.dictionary("constant/transportProperties").scalar("rho_droplet"))
                .isEqualTo(100);
        assertThat(variant.dictionary("constant/transportProperties").scalar("nu_ambient"))
                .isEqualTo(0.018257);
        assertThat(variant.dictionary("system/controlDict").scalar("deltaT")).isEqualTo(0.2 * (5 * 0.200001 / 32));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "translating-droplet/three-dimensional/popinet2009",
                "stationary-droplet/two-dimensional/popinet2009La120",
                "rising-bubble/two-dimensional/working"
            })
    void theFirstVariantTakesTenSteps(String name) throws InterruptedException {
        Outside.require(name.contains("three") || TestStudy.runs("gmsh", "-version"), "gmsh");
        Path study = cases.resolve("flow-solution/" + name + ".parameter");
        Cli result = Cli.run("study", study, "-o", temp, "-variants", 0, "-steps", 10);
        assertThat(result.out()).contains("took 10 steps");
        FoamCase variant =
                FoamCase.open(temp.toFile().listFiles(File::isDirectory)[0].toPath());
        assertThat(variant.latest().value()).isPositive();
        assertThat(Arrays.stream(variant.latest().field("U").values())
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isBetween(1e-12, 2.0);
        double[] before = variant.time("0").field("alpha.water").values();
        double[] after = variant.latest().field("alpha.water").values();
        double droplet = before.length - Arrays.stream(before).sum();
        assertThat(droplet).isBetween(1.0, before.length / 2.0);
        assertThat(after.length - Arrays.stream(after).sum()).isBetween(0.98 * droplet, 1.02 * droplet);
    }
}
