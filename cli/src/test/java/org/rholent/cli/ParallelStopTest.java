package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a parallel run fails, stops and goes on. */
@Tag("reference")
class ParallelStopTest {
    @TempDir
    Path folder;

    @Test
    void aFailureOnOneRankEndsAllWithItsMessage() throws Exception {
        TestCase run = decomposed();
        Files.delete(run.file("processor1/0/U"));
        Mpi failed = Mpi.start(folder, Mpi.mpirun(2, "lentFoam", "-parallel", "-case", run.folder()));
        assertThat(failed.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(failed.output()).containsPattern("\\[rank 1] .*processor1/0/U: no such file");
    }

    @Test
    void aWrongNumberOfRanksIsToldOnce() throws Exception {
        Mpi failed = Mpi.start(
                folder,
                Mpi.rholent("lentFoam", "-parallel", "-case", decomposed().folder()));
        assertThat(failed.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(failed.output()).containsOnlyOnce("use 'mpirun -np 2'");
    }

    @Test
    void withoutTheLibraryItSaysWhatToInstall() throws Exception {
        List<String> command = Stream.concat(
                        Stream.of("env", "RHOLENT_LIBMPI=" + folder.resolve("libmpi.so")),
                        Mpi.rholent("lentFoam", "-parallel").stream())
                .toList();
        Mpi failed = Mpi.start(folder, command);
        assertThat(failed.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(failed.output()).contains("apt install openmpi-bin");
    }

    @Test
    void aRunGoesOnExactlyFromTheLastTimeThatAllRanksHave() throws Exception {
        TestCase undisturbed = decomposed();
        Mpi.succeed(folder, Mpi.mpirun(2, "lentFoam", "-parallel", "-case", undisturbed.folder()));
        TestCase killed = TestCase.copyOf(undisturbed.folder(), folder);
        for (String lost : List.of("processor0/0.06", "processor1/0.06", "processor1/0.04")) {
            PathUtils.deleteDirectory(killed.file(lost));
        }
        assertThat(Mpi.succeed(folder, Mpi.mpirun(2, "lentFoam", "-parallel", "-case", killed.folder())))
                .contains("Starting at time 0.02");
        assertThat(killed.contents()).isEqualTo(undisturbed.contents());
    }

    @Test
    void sigtermMakesAllRanksWriteTheSameStep() throws Exception {
        TestCase run = decomposed().add("system/controlDict", "endTime 1000; writeInterval 100000;");
        Mpi running = Mpi.start(folder, Mpi.rholent("run", run.folder(), "-np", 2));
        while (running.process().isAlive() && !running.output().contains("ExecutionTime")) {
            Thread.sleep(50);
        }
        running.process().destroy();
        running.status();
        List<String> times = new TestCase(run.file("processor0")).times();
        assertThat(times).as(running.output()).hasSize(2).isEqualTo(new TestCase(run.file("processor1")).times());
    }

    private TestCase decomposed() throws Exception {
        TestCase run = TestCase.allForces(folder).add("system/controlDict", "startFrom latestTime;");
        ParallelAgreementTest.decompose(run, "2 1 1");
        return run;
    }
}
