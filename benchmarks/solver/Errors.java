import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.mesh.MeshGeometry;

/** The figures of a droplet or bubble from a case's first and last fields, so that all programs are judged alike. */
public final class Errors {
    private Errors() {}

    public static void main(String[] args) {
        FoamCase foamCase = FoamCase.open(Path.of(args[0]));
        MeshGeometry geometry = MeshGeometry.of(foamCase.mesh());
        TimeFolder first = foamCase.times().get(0);
        TimeFolder last = foamCase.latest();
        String alpha = "alpha." + foamCase.dictionary("constant/transportProperties").words("phases").get(0);
        double[] volumesBefore = secondPhase(first.field(alpha).values(), geometry);
        double[] volumes = secondPhase(last.field(alpha).values(), geometry);
        double[] velocityBefore = first.field("U").values();
        double[] velocity = last.field("U").values();
        double change = 0;
        for (int cell = 0; cell < volumes.length; cell++) {
            change = Math.max(change, distance(velocity, velocityBefore, 3 * cell));
        }
        System.out.printf(
                Locale.ROOT,
                "at t = %s: volume error %.2e, max |U - U0| %.3e, mean speed %.6g, distance travelled %.6g%n",
                last.name(),
                sum(volumes) / sum(volumesBefore) - 1,
                change,
                distance(mean(velocity, volumes), new double[3], 0),
                distance(mean(geometry.cellCentres(), volumes), mean(geometry.cellCentres(), volumesBefore), 0));
    }

    private static double[] secondPhase(double[] alpha, MeshGeometry geometry) {
        double[] volumes = new double[alpha.length];
        Arrays.setAll(volumes, cell -> (1 - alpha[cell]) * geometry.cellVolumes()[cell]);
        return volumes;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    private static double[] mean(double[] vectors, double[] weights) {
        double total = sum(weights);
        double[] mean = new double[3];
        for (int k = 0; k < vectors.length; k++) {
            mean[k % 3] += vectors[k] * weights[k / 3] / total;
        }
        return mean;
    }

    private static double distance(double[] a, double[] b, int at) {
        return Math.hypot(Math.hypot(a[at] - b[at], a[at + 1] - b[at + 1]), a[at + 2] - b[at + 2]);
    }
}
