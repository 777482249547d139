import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.rholent.io.Dimensions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.PolyMesh;

/** Times the first and the third load in one process. VTK's reader also finds each cell's points, so this does too. */
public final class ReadMesh {
    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        if (args[1].equals("write")) {
            write(FoamCase.open(folder), "p", Field.Rank.SCALAR);
            write(FoamCase.open(folder), "U", Field.Rank.VECTOR);
            return;
        }
        boolean withFields = args[1].equals("fields");
        double[] first = load(folder, withFields);
        load(folder, withFields);
        System.gc();
        double[] third = load(folder, withFields);
        System.out.printf(
                Locale.ROOT,
                "foam-io %-6s first %.2f s, third %.2f s; without cell points %.2f s, %.2f s%n",
                args[1], first[1], third[1], first[0], third[0]);
    }

    private static double[] load(Path folder, boolean withFields) {
        long start = System.nanoTime();
        FoamCase foamCase = FoamCase.open(folder);
        PolyMesh mesh = foamCase.mesh();
        if (withFields) {
            foamCase.latest().fieldNames().forEach(foamCase.latest()::field);
        }
        double read = (System.nanoTime() - start) / 1e9;
        Adjacency.cellPoints(mesh);
        return new double[] {read, (System.nanoTime() - start) / 1e9};
    }

    private static void write(FoamCase foamCase, String name, Field.Rank rank) {
        double[] values = new Random(1).doubles((long) foamCase.mesh().cellCount() * rank.components()).toArray();
        List<PatchField> walls = List.of(new PatchField("walls", "zeroGradient", Map.of(), Map.of()));
        FieldFiles.write(
                new Field(name, Field.Support.CELL, rank, Dimensions.NONE, values, walls),
                foamCase.folder().resolve("0").resolve(name),
                foamCase.writeOptions());
    }
}
