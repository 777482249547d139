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

/** Times one cold load. VTK's reader also finds each cell's points, so this does too. */
public final class ReadMesh {
    public static void main(String[] args) {
        long start = System.nanoTime();
        FoamCase foamCase = FoamCase.open(Path.of(args[0]));
        PolyMesh mesh = foamCase.mesh();
        if (args[1].equals("write")) {
            write(foamCase, "p", Field.Rank.SCALAR);
            write(foamCase, "U", Field.Rank.VECTOR);
            return;
        }
        List<String> fields = args[1].equals("fields") ? foamCase.latest().fieldNames() : List.of();
        fields.forEach(foamCase.latest()::field);
        double read = (System.nanoTime() - start) / 1e9;
        int cells = Adjacency.cellPoints(mesh).start().length - 1;
        double all = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT, "foam-io %d cells %d fields %.2f s (reading alone %.2f s)%n", cells, fields.size(), all, read);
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
