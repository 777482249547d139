package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs on several processes against the same runs on one. */
@Tag("reference")
class ParallelAgreementTest {
    private static final List<String> FIELDS = List.of("U", "p_rgh", "phi", "signedDistance");
    private static final String TIGHT = "solvers { \"p_rgh.*\" { tolerance 1e-13; relTol 0; } }";

    @TempDir
    Path folder;

    @Test
    void aFallingDropletAgreesOnTwoThreeAndFourRanks() throws Exception {
        Path source = Outside.shared().resolve("reference/falling-droplet/case");
        TestCase serial = TestCase.copyOf(source, folder);
        long iterations = pressureIterations(serial.run("-steps", 8).out());
        for (String split : List.of("2 1 1", "1 1 3", "2 2 1")) {
            TestCase parallel = TestCase.copyOf(source, folder);
            String log = runSplit(parallel, split, "-steps", 8);
            assertAgree(parallel, serial, 1e-8);
            assertThat(pressureIterations(log)).isBetween(1L, 3 * iterations / 2);
        }
    }

    @Test
    void translationAcrossBordersStaysExact() throws Exception {
        for (String split : List.of("1 1 2", "1 1 3", "2 1 2")) {
            TestCase parallel =
                    TestCase.tutorial("translating-droplet", folder).add("system/controlDict", "endTime 0.85;");
            runSplit(parallel, split);
            assertThat(Arrays.stream(parallel.column("stationaryDropletResults.csv", "Linf velocity error")))
                    .isNotEmpty()
                    .allMatch(error -> error <= 1e-12);
            assertThat(parallel.last("stationaryDropletResults.csv", "centre-of-mass-z"))
                    .isGreaterThan(1.2);
        }
    }

    @Test
    void aRisingBubbleWithReconstructionAgrees() throws Exception {
        Path source = Outside.shared().resolve("hysing/case-1");
        String everyTenSteps = "frontReconstructionModel { type timeStepInterval; value 10; }";
        TestCase serial = TestCase.copyOf(source, folder).add("system/lentSolution", everyTenSteps);
        long iterations = pressureIterations(serial.run("-steps", 40).out());
        for (String split : List.of("2 1 1", "1 3 1", "2 2 1")) {
            TestCase parallel = TestCase.copyOf(source, folder).add("system/lentSolution", everyTenSteps);
            String log = runSplit(parallel, split, "-steps", 40);
            double speed = serial.last("risingBubbleResults.csv", "average velocity magnitude");
            assertThat(parallel.last("risingBubbleResults.csv", "average velocity magnitude") / speed)
                    .isBetween(0.999, 1.001);
            assertThat(bubbleCells(parallel) / bubbleCells(serial)).isBetween(0.999, 1.001);
            assertThat(pressureIterations(log)).isBetween(1L, 3 * iterations / 2);
        }
    }

    @Test
    void aDropletCrossesCyclicPatchesThatJoinRanks() throws Exception {
        TestCase serial = periodic();
        setUp(serial).run();
        TestCase parallel = periodic();
        Mpi.succeed(folder, Mpi.rholent("run", parallel.folder(), "-np", 3));
        assertAgree(parallel, serial, 1e-6);
    }

    @Test
    void theSecondOrderModelsAgreeAcrossBorders() throws Exception {
        TestCase serial = TestCase.asShipped("oscillating-droplet", folder)
                .replace("system/blockMeshDict", "25;", "14;")
                .add("system/fvSolution", TIGHT)
                .add("constant/g", "value (0.3 0 0);")
                .add("system/lentSolution", "frontSurface { centre (0.0203 0.0198 0.0201); }");
        TestCase parallel = TestCase.copyOf(serial.folder(), folder);
        setUp(serial).run("-steps", 4);

        runSplit(parallel, "2 1 1", "-steps", 4);

        assertAgree(parallel, serial, 1e-6);
    }

    @Test
    void ranksInTwoNetworkNamespacesTalkOverTcp() throws Exception {
        assumeTrue(
                Mpi.start(folder, List.of("unshare", "--net", "--uts", "true")).status() == 0,
                "needs the right to make namespaces");
        TestCase serial = withoutTies();
        setUp(serial).run();
        TestCase parallel = withoutTies();
        decompose(parallel, "2 1 1");
        Path script = Files.writeString(folder.resolve("two-hosts"), """
                #!/bin/bash
                # Runs in a new namespace, which has no route out. mpirun calls it again as its remote shell.
                set -e
                if [[ $1 != mpirun ]]; then shift; exec nsenter --target "$FAR" --net --uts bash -c "$*"; fi
                unshare --net --uts sleep 300 &
                export FAR=$!
                trap 'kill $FAR' EXIT
                until [[ $(readlink /proc/$FAR/ns/net) != $(readlink /proc/$$/ns/net) ]]; do sleep 0.01; done
                hostname near
                ip link add near type veth peer name far netns $FAR
                ip link set lo up; ip address add 10.77.0.1/24 dev near; ip link set near up
                nsenter --target $FAR --net --uts bash -ec \\
                  'hostname far; ip link set lo up; ip address add 10.77.0.2/24 dev far; ip link set far up'
                mpirun --host 10.77.0.1,10.77.0.2 --bind-to none --mca plm_rsh_agent "$0" --mca pml ob1 --mca btl tcp,self "${@:2}"
                echo "received $(awk '$1 == "near:" {print $2}' /proc/net/dev) bytes"
                """);
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
        List<String> command = new ArrayList<>(List.of("unshare", "--net", "--uts", script.toString(), "mpirun"));
        command.addAll(Mpi.rholent("lentFoam", "-parallel", "-threads", 1, "-case", parallel.folder()));
        assertThat(Mpi.succeed(folder, command)).contains("processes: 2").containsPattern("received \\d{7,} bytes");
        Cli.succeed("reconstructPar", "-case", parallel.folder());
        assertAgree(parallel, serial, 1e-6);
    }

    /** A droplet in the mesh's planes of symmetry would leave the choice of its triangles to round-off. */
    private TestCase withoutTies() throws IOException {
        return TestCase.allForces(folder)
                .add("system/fvSolution", TIGHT)
                .add("system/lentSolution", "frontSurface { centre (0.513 0.478 0.409); }");
    }

    /** A droplet that starts across the edge where two pairs of cyclic patches meet. */
    private TestCase periodic() throws IOException {
        TestCase periodic = withoutTies()
                .add("system/lentSolution", "frontSurface { centre (0.52 0.93 1.9); }")
                .add("system/blockMeshDict", """
                        boundary (
                            low { type cyclic; neighbourPatch high; faces ((0 3 2 1)); }
                            high { type cyclic; neighbourPatch low; faces ((4 5 6 7)); }
                            front { type cyclic; neighbourPatch back; faces ((0 1 5 4)); }
                            back { type cyclic; neighbourPatch front; faces ((2 3 7 6)); }
                            sides { type patch; faces ((1 2 6 5) (3 0 4 7)); });""");
        for (String field : List.of("U", "p_rgh", "alpha.ambient", "signedDistance", "pointSignedDistance")) {
            String sides = field.equals("U") ? "slip" : field.equals("p_rgh") ? "fixedFluxPressure" : "zeroGradient";
            periodic.add(
                    "0.org/" + field,
                    "#remove boundaryField\nboundaryField { cyclic { type cyclic; } sides { type " + sides + "; } }");
        }
        return periodic.add("system/fvSolution", "lentSC { pRefCell 3000; pRefValue 0; }");
    }

    private String runSplit(TestCase run, String split, Object... flags) throws Exception {
        int ranks = decompose(run, split);
        List<Object> words = new ArrayList<>(List.of("run", run.folder(), "-np", ranks));
        words.addAll(List.of(flags));
        return Mpi.succeed(folder, Mpi.rholent(words.toArray()));
    }

    /** Writes the mesh, the front and the fields, so that every run starts from the same rounded numbers. */
    private static TestCase setUp(TestCase run) throws IOException {
        String controls = Files.readString(run.file("system/controlDict"));
        run.add("system/controlDict", "stopAt noWriteNow;").run();
        return run.write("system/controlDict", controls);
    }

    /** Sets a case up, and cuts it into equal slabs: so many along x, y and z. */
    static int decompose(TestCase run, String split) throws IOException {
        int ranks =
                Arrays.stream(split.split(" ", -1)).mapToInt(Integer::parseInt).reduce(1, (a, b) -> a * b);
        setUp(run)
                .write(
                        "system/decomposeParDict",
                        "numberOfSubdomains " + ranks + "; method hierarchical; coeffs { n (" + split + "); }");
        Cli.succeed("decomposePar", "-case", run.folder());
        return ranks;
    }

    private static void assertAgree(TestCase parallel, TestCase serial, double tolerance) {
        assertThat(parallel.times()).isEqualTo(serial.times()).hasSizeGreaterThan(1);
        for (String field : FIELDS) {
            double[] expected = serial.latest(field);
            double scale = Arrays.stream(expected)
                    .map(Math::abs)
                    .filter(size -> size < 1e15)
                    .max()
                    .orElseThrow();
            assertThat(TestCase.difference(parallel.latest(field), expected))
                    .as(field)
                    .isLessThanOrEqualTo(tolerance * scale);
        }
    }

    private static double bubbleCells(TestCase run) {
        return Arrays.stream(run.latest("alpha.water")).map(alpha -> 1 - alpha).sum();
    }

    private static long pressureIterations(String log) {
        return Pattern.compile("solves took (\\d+) iterations")
                .matcher(log)
                .results()
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .sum();
    }
}
