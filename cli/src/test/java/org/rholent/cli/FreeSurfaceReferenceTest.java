package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Debian's two-phase tutorials, with only their end times changed. */
@Tag("reference")
class FreeSurfaceReferenceTest {
    private static final Path EXAMPLES = Path.of("/usr/share/doc/openfoam-examples/examples/multiphase");
    private static final String CONTROLS = "system/controlDict";
    private static final double TANK_WIDTH = 0.584;

    @TempDir
    Path temp;

    private TestCase example(String name) throws IOException {
        Outside.require(Files.isDirectory(EXAMPLES), "openfoam-examples");
        return TestCase.copyOf(EXAMPLES.resolve(name), temp);
    }

    @ParameterizedTest
    @CsvSource({"interFoam, laminar/damBreak/damBreak, 1, 0.3", "interIsoFoam, damBreak, 0.2, 0.2"})
    void aDamBreaksAsInOpenFoam(String solver, String name, double end, double compared) throws Exception {
        TestCase ours = example(solver + "/" + name).add(CONTROLS, "endTime " + end + ";");
        ours.run();
        assertThat(Double.parseDouble(ours.times().get(ours.times().size() - 1)))
                .isEqualTo(end);
        TestCase theirs = TestCase.copyOf(ours.folder(), temp)
                .add(CONTROLS, "startFrom startTime; endTime " + compared + "; #remove functions");
        for (String time : ours.times().subList(1, ours.times().size())) {
            PathUtils.deleteDirectory(theirs.file(time));
        }
        Outside.openFoam(theirs.folder(), solver);
        double volume = Liquid.at(theirs.folder(), "0").volume();
        assertThat(theirs.times()).hasSizeGreaterThan(6);
        for (String time : theirs.times()) {
            Liquid liquid = Liquid.at(ours.folder(), time);
            assertThat(liquid.volume()).as(time).isCloseTo(volume, withinPercentage(0.5));
            assertThat(liquid.distanceTo(Liquid.at(theirs.folder(), time)))
                    .as(time)
                    .isLessThan(0.03 * TANK_WIDTH);
        }
    }

    /** The whole rise takes minutes; {@link FreeSurfaceTest} finds Jurin's height in a shorter channel. */
    @Test
    void eachSolverGoesOnWithTheOthersCapillaryRise() throws Exception {
        TestCase run = example("interFoam/laminar/capillaryRise").add(CONTROLS, "endTime 0.004; writeInterval 0.004;");
        run.run();
        run.add(CONTROLS, "startFrom latestTime; endTime 0.0042; writeInterval 0.0002; #remove functions");
        Outside.openFoam(run.folder(), "interFoam");
        run.add(CONTROLS, "endTime 0.0082; writeInterval 0.004;").run();
        // Inertia alone lets the column of 8 mm rise by ½ g (10 mm − 8 mm)/(8 mm) t², which is 0.08 mm.
        double rise = 20 * Liquid.at(run.folder(), "0.0082").share() - 8;
        assertThat(rise).isBetween(0.02, 0.09);
    }
}
