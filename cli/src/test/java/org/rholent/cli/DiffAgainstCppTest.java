package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;

@Tag("reference")
class DiffAgainstCppTest {
    private static final String NAMES = "U,p,p_rgh,phi,alpha.water,signedDistance,pointSignedDistance,front";

    @TempDir
    Path temp;

    @Test
    void theFallingDropletPassesUntilOneValueOrFieldIsSpoilt() throws Exception {
        Path reference = Outside.shared().resolve("reference/falling-droplet");
        Path cpp = reference.resolve("cpp");
        Path ours = Outside.copy(reference.resolve("case"), temp.resolve("ours"));
        Outside.copy(cpp.resolve("0"), ours.resolve("0"));
        Cli.succeed("run", ours, "-compat", "-threads", "1", "-front", cpp.resolve("front/front-00000000.vtk"));
        Object[] arguments = {ours, cpp, "-rtol", "1e-6", "-fields", NAMES, "-time", "0,0.001,0.008"};
        DiffRun run = DiffRun.of(temp, arguments);
        assertThat(run.outcome()).isEqualTo("0: ");
        assertThat(run.findings()).hasSize(1 + 5 + 7 + 7 + 3 * 3);

        Field pressure = FoamCase.open(ours).latest().field("p");
        Path file = ours.resolve("0.008/p");
        for (double change : new double[] {1e-4, Double.NaN}) {
            pressure.values()[1234] += change;
            FieldFiles.write(pressure, file, SampleCase.BINARY);
            run = DiffRun.of(temp, arguments);
            assertThat(run.outcome()).isEqualTo("1: fail p");
            assertThat(run.finding("p").get("worst").getAsString()).isEqualTo("cell 1234");
        }
        Files.delete(file);
        assertThat(DiffRun.of(temp, arguments).outcome()).isEqualTo("1: missing p");
    }
}
