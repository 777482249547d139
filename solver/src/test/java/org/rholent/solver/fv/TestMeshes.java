package org.rholent.solver.fv;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.meshing.BlockMesh;
import org.rholent.solver.parallel.Workers;

/** Meshes of the unit cube, and fields sampled on them. */
public final class TestMeshes {
    private static final Workers SERIAL = new Workers(1);

    private static final String WALLS =
            "walls { type wall; faces ((0 3 2 1) (4 5 6 7) (0 1 5 4) (1 2 6 5) (2 3 7 6) (3 0 4 7)); }";

    private TestMeshes() {}

    public static FvMesh cube(int n) {
        return finish(block(n, n, WALLS));
    }

    /** The cube with its inner points moved smoothly, which tilts faces by up to about 20°. It stays orthogonal at the walls, as patches get no correction. */
    public static FvMesh warped(int n) {
        PolyMesh mesh = block(n, n, WALLS);
        for (int point = 0; point < mesh.pointCount(); point++) {
            Vec3 x = Vec3.at(mesh.points(), point);
            double bump = Math.sin(Math.PI * x.x()) * Math.sin(Math.PI * x.y()) * Math.sin(Math.PI * x.z());
            x.plus(bump * bump, new Vec3(0.1, -0.06, 0.08)).store(mesh.points(), point);
        }
        return finish(mesh);
    }

    /** Cyclic along x. */
    public static FvMesh periodic(int n) {
        return finish(block(n, n, """
                left { type cyclic; neighbourPatch right; faces ((3 0 4 7)); }
                right { type cyclic; neighbourPatch left; faces ((1 2 6 5)); }
                walls { type wall; faces ((0 3 2 1) (4 5 6 7) (0 1 5 4) (2 3 7 6)); }"""));
    }

    /** One cell thick along z. */
    public static FvMesh square(int n) {
        return finish(block(n, 1, """
                walls { type wall; faces ((0 1 5 4) (1 2 6 5) (2 3 7 6) (3 0 4 7)); }
                planes { type empty; faces ((0 3 2 1) (4 5 6 7)); }"""));
    }

    private static PolyMesh block(int n, int layers, String patches) {
        String text = "vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));"
                + "blocks (hex (0 1 2 3 4 5 6 7) (" + n + " " + n + " " + layers + ") simpleGrading (1 1 1));"
                + "boundary (" + patches + ");";
        return BlockMesh.build(Dictionary.parse(text, Path.of("blockMeshDict")));
    }

    private static FvMesh finish(PolyMesh mesh) {
        return new FvMesh(mesh, Path.of("test mesh"), SERIAL);
    }

    /** A field with the given type on the walls, and the mesh's own on other patches. */
    public static CellField field(FvMesh mesh, FieldRole role, String wallType) {
        List<String> types = mesh.poly.patches().stream()
                .map(patch -> patch.type().equals("wall") ? wallType : patch.type())
                .toList();
        return new CellField(mesh, role, types);
    }

    public static CellField scalar(FvMesh mesh, ToDoubleFunction<Vec3> formula) {
        CellField field = field(mesh, FieldRole.PRESSURE, "fixedValue");
        for (int slot = 0; slot < mesh.slots; slot++) {
            field.values[slot] = formula.applyAsDouble(Vec3.at(mesh.centre, slot));
        }
        return field;
    }

    public static CellField vector(FvMesh mesh, Function<Vec3, Vec3> formula) {
        CellField field = field(mesh, FieldRole.VELOCITY, "fixedValue");
        for (int slot = 0; slot < mesh.slots; slot++) {
            formula.apply(Vec3.at(mesh.centre, slot)).store(field.values, slot);
        }
        return field;
    }

    /** The order of convergence between a mesh and one twice as fine. */
    public static double order(double coarseError, double fineError) {
        return Math.log(coarseError / fineError) / Math.log(2);
    }
}
