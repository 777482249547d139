package org.rholent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The relative curvature error in the cut cells of the stationary droplet, against C++ LENT's for each model. */
@Tag("reference")
class CurvatureReferenceTest {
    private static final double EXACT = -2 / 0.4;
    private static final double ROUND_OFF = 1e-11;

    @TempDir
    Path temp;

    @TestFactory
    Stream<DynamicTest> eachModelIsWithinTwiceTheCppsError() throws IOException {
        return Files.readAllLines(Outside.shared().resolve("reference/curvature-errors.csv")).stream()
                .skip(1)
                .map(line -> DynamicTest.dynamicTest(line, () -> compare(line.split(",", -1))));
    }

    private void compare(String[] row) throws IOException {
        // Only the first step's curvature counts, so the flow may as well stay at rest.
        TestCase run = TestCase.copyOf(Outside.shared().resolve("reference/stationary-droplet/case"), temp)
                .add(
                        "system/blockMeshDict",
                        "blocks (hex (0 1 2 3 4 5 6 7) (N N N) simpleGrading (1 1 1));".replace("N", row[1]))
                .add("constant/transportProperties", "sigma 0;")
                .add("system/controlDict", "writeFormat binary;")
                .add("system/lentSolution", "surfaceTensionForceModel { curvatureModel {" + entries(row[0]) + "} }");
        run.run("-steps", 1);
        double[] alpha = run.latest("alpha.water");
        double[] curvature = run.latest("cell_curvature");
        DoubleSummaryStatistics squares = IntStream.range(0, alpha.length)
                .filter(cell -> alpha[cell] > 0 && alpha[cell] < 1)
                .mapToDouble(cell -> Math.pow(curvature[cell] / EXACT - 1, 2))
                .summaryStatistics();
        double l2 = Math.sqrt(squares.getAverage());
        double largest = Math.sqrt(squares.getMax());
        System.out.printf(
                Locale.ROOT, "%s, %s cells: %.2e (%s), %.2e (%s)%n", row[0], row[1], l2, row[2], largest, row[3]);
        assertThat(l2).isLessThan(Math.max(ROUND_OFF, 2 * Double.parseDouble(row[2])));
        assertThat(largest).isLessThan(Math.max(ROUND_OFF, 2 * Double.parseDouble(row[3])));
    }

    private static String entries(String model) {
        String[] words = model.split(" ", -1);
        return "type " + words[0] + ";"
                + switch (words[0]) {
                    case "compactDivGrad" -> "distanceCorrection " + words[1] + ";";
                    case "frontTriangle" -> "normalCalculator { type " + words[1] + "; }";
                    default -> "";
                };
    }
}
