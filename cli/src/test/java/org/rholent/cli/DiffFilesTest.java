package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rholent.convert.Disk;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

class DiffFilesTest {
    @TempDir
    Path temp;

    private DiffRun diff(String name, String candidate, String reference, String... flags) {
        Path a = temp.resolve("a").resolve(name);
        Path b = temp.resolve("b").resolve(name);
        Disk.write(a, candidate.replace('/', '\n'));
        Disk.write(b, reference.replace('/', '\n'));
        return DiffRun.of(
                temp, Stream.concat(Stream.of(a, b), Arrays.stream(flags)).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v,time,u,/10,0,0,/30,2,4,        | '0: '
            time,u,v,w/0,0,10,1/2,4,30,1     | '0: extra w'
            time,u/0,0/2,4                   | '1: missing v'
            time,u,v/0,0,10/2,4,31           | '1: fail v'
            time,u,v/0,0,10/1,2,20           | '1: missing u, missing v'
            time,u,v/0,0,10/1.5,3,25/2,nan,30| '1: fail u'
            time,u,v/0,0,10/1.6,9,9/1,2,20/2,4,30 | '0: '
            """)
    void tablesPairByColumnAndInterpolateInTime(String candidate, String outcome) {
        assertThat(diff("t.csv", candidate, "time,u,v/0.5,1,15/1.5,3,25").outcome())
                .isEqualTo(outcome);
    }

    @Test
    void timeLeavesRowsOut() {
        assertThat(diff("t.csv", "time,u/0,1/1,1", "time,u/0,1/1,1/2,5", "-time", ":1")
                        .outcome())
                .isEqualTo("0: ");
    }

    @Test
    void tablesWithoutTimePairByRow() {
        String reference = "model,error/x,1/y,2";
        assertThat(diff("t.csv", "error,model/1.0,x/2e0,y", reference).outcome())
                .isEqualTo("0: ");
        assertThat(diff("t.csv", "model,error/x,1/z,2.1", reference).outcome()).isEqualTo("1: fail model, fail error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x 1e0; s { on yes; w "word"; } nu nu [0 2 -1 0 0] 1e-3; v ($x 2);        | '0: '
            n 100000; x 1; s { on on; w word; } nu [0 2 -1 0 0] 1e-3; v (1 2);      | '0: extra n'
            x 1.000001; s { on on; w word; } nu [0 2 -1 0 0] 1e-3; v (1 2);         | '1: fail x'
            x 1; s { on off; } nu [0 1 -1 0 0] 1e-3; v (1 2 3);                     | '1: fail nu, fail s/on, missing s/w, fail v'
            """)
    void dictionariesCompareByMeaning(String candidate, String outcome) {
        assertThat(diff("dict", candidate, "nu [0 2 -1 0 0 0 0] 0.001;/s/{/on true;/w word;/}/v 2(1 2);/x 1;")
                        .outcome())
                .isEqualTo(outcome);
    }

    private DiffRun diff(TriSurface candidate, TriSurface reference) {
        SurfaceFiles.write(candidate, temp.resolve("a/front-1.stl"), false);
        SurfaceFiles.write(reference, temp.resolve("b/front-1.vtk"), false);
        return DiffRun.of(temp, temp.resolve("a"), temp.resolve("b"));
    }

    @Test
    void triangulationDoesNotMatter() {
        double[] square = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
        DiffRun run = diff(
                new TriSurface(square, new int[] {0, 1, 2, 0, 2, 3}),
                new TriSurface(square, new int[] {0, 1, 3, 1, 2, 3}));
        assertThat(run.outcome()).isEqualTo("0: ");
        assertThat(run.number("front distance", "largest")).isLessThan(1e-15);
    }

    @Test
    void frontsAreMeasuredByDistanceAreaAndVolume() {
        DiffRun run = diff(SampleCase.octahedron(1), SampleCase.octahedron(1.01));
        assertThat(run.outcome()).isEqualTo("1: fail front distance, fail front area, fail front volume");
        assertThat(run.number("front distance", "largest")).isCloseTo(0.01, within(1e-12));
        assertThat(run.number("front distance", "l1")).isCloseTo(0.01 / Math.sqrt(3), within(1e-4));
        assertThat(run.number("front area", "largest")).isCloseTo(4 * Math.sqrt(3) * (1.01 * 1.01 - 1), within(1e-12));
        assertThat(run.number("front volume", "largest")).isCloseTo(4.0 / 3 * (Math.pow(1.01, 3) - 1), within(1e-12));
    }

    /** All corners lie on both surfaces. The middle of the missing face is its inradius away from the others. */
    @Test
    void theHausdorffDistanceMayLieInsideATriangle() {
        double[] points = {0, 0, 0, 4, 0, 0, 0, 3, 0, 2, -1, 0, 4, 3, 0, -1, 1, 0};
        int[] rim = {0, 3, 1, 1, 4, 2, 2, 5, 0};
        int[] filled = {0, 3, 1, 1, 4, 2, 2, 5, 0, 0, 1, 2};
        DiffRun run = diff(new TriSurface(points, rim), new TriSurface(points, filled));
        assertThat(run.number("front distance", "largest")).isCloseTo(1, within(1e-3));
    }
}
