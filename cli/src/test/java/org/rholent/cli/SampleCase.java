package org.rholent.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rholent.convert.Disk;
import org.rholent.convert.geometry.Vec;
import org.rholent.io.Dimensions;
import org.rholent.io.WriteOptions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.Field.Rank;
import org.rholent.io.field.Field.Support;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

/** A case for the converters' tests, whose fields are linear in space. */
final class SampleCase {
    static final WriteOptions BINARY = new WriteOptions(true, 17, false);

    final Path folder;
    final PolyMesh mesh;
    final MeshGeometry geometry;

    SampleCase(Path folder, PolyMesh mesh) {
        this.folder = folder;
        this.mesh = mesh;
        geometry = MeshGeometry.of(mesh);
        MeshFiles.write(mesh, folder.resolve("constant/polyMesh"), BINARY);
        text(
                "system/controlDict",
                "dictionary",
                "writeFormat ascii; deltaT 1; writeControl timeStep; writeInterval 1;");
    }

    /** Component c of every field. */
    static double linear(Vec at, int c) {
        return 1 + c + (c + 1) * at.x() + 2 * at.y() - 0.5 * at.z();
    }

    /** Writes p, U, sigma, gradU, the point field psi and the flux phi, and a front. */
    SampleCase time(String time, int step) {
        write(time, field("p", Support.CELL, Rank.SCALAR));
        write(time, field("U", Support.CELL, Rank.VECTOR));
        write(time, field("sigma", Support.CELL, Rank.SYMM_TENSOR));
        write(time, field("gradU", Support.CELL, Rank.TENSOR));
        write(time, field("psi", Support.POINT, Rank.SCALAR));
        write(time, field("phi", Support.FACE, Rank.SCALAR));
        text(time + "/uniform/time", "dictionary", "index " + step + ";");
        SurfaceFiles.write(
                octahedron(0.2 + 0.01 * step), folder.resolve("front/front-%08d.vtk".formatted(step)), false);
        return this;
    }

    /** Adds what OpenFOAM's tools want to find in a case. */
    SampleCase withSchemes() {
        text(
                "system/fvSchemes",
                "dictionary",
                "ddtSchemes {} gradSchemes {} divSchemes {} laplacianSchemes {} interpolationSchemes {} snGradSchemes {}");
        text("system/fvSolution", "dictionary", "");
        return this;
    }

    Field field(String name, Support support, Rank rank) {
        int n = rank.components();
        double[] values =
                switch (support) {
                    case CELL -> at(geometry.cellCentres(), 0, mesh.cellCount(), n);
                    case POINT -> at(mesh.points(), 0, mesh.pointCount(), n);
                    case FACE -> flux(0, mesh.internalFaceCount());
                };
        List<PatchField> patches = new ArrayList<>();
        for (Patch patch : mesh.patches()) {
            double[] value = support == Support.FACE
                    ? flux(patch.start(), patch.end())
                    : at(geometry.faceCentres(), patch.start(), patch.end(), n);
            boolean constrained = !patch.type().equals("patch") && !patch.type().equals("wall");
            boolean stored = support == Support.FACE || (support == Support.CELL && !constrained);
            patches.add(new PatchField(
                    patch.name(),
                    constrained ? patch.type() : "calculated",
                    stored ? Map.of("value", value) : Map.of(),
                    Map.of()));
        }
        Field field = new Field(
                name,
                support,
                rank,
                support == Support.FACE ? Dimensions.of(0, 3, -1, 0, 0) : Dimensions.NONE,
                values,
                patches);
        return support == Support.FACE ? field.asOriented() : field;
    }

    private static double[] at(double[] places, int from, int to, int n) {
        return IntStream.range(n * from, n * to)
                .mapToDouble(i -> linear(Vec.at(places, i / n), i % n))
                .toArray();
    }

    private double[] flux(int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(face -> Vec.at(geometry.faceAreas(), face).dot(new Vec(1, 2, 3)))
                .toArray();
    }

    void write(String time, Field field) {
        FieldFiles.write(field, folder.resolve(time).resolve(field.name()), BINARY);
    }

    Field read(String time, String name) {
        return FoamCase.open(folder).time(time).field(name);
    }

    /** Sets one number of a field's interior. */
    void set(String time, String name, int index, double value) {
        Field field = read(time, name);
        field.values()[index] = value;
        write(time, field);
    }

    Path text(String relative, String className, String body) {
        Path file = folder.resolve(relative);
        Disk.write(
                file,
                "FoamFile { version 2.0; format ascii; class " + className + "; object " + Disk.name(file) + "; }\n"
                        + body + "\n");
        return file;
    }

    /** About the centre of the unit cube. Its volume is 4r³/3, and its area 4√3 r². */
    static TriSurface octahedron(double radius) {
        double[] corners = {1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1};
        int[] triangles = {0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5};
        return new TriSurface(Arrays.stream(corners).map(x -> 0.5 + radius * x).toArray(), triangles);
    }
}
