package org.rholent.convert.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Puts the processors' parts of a field on their joined mesh.  */
final class JoinedField {
    private JoinedField() {}

    static Field of(JoinedMesh joined, List<Field> parts) {
        PolyMesh mesh = joined.domain().mesh();
        Field first = parts.get(0);
        int n = first.rank().components();
        Field.Support support = first.support();
        double[] values = new double
                [n
                        * switch (support) {
                            case CELL -> mesh.cellCount();
                            case POINT -> mesh.pointCount();
                            case FACE -> mesh.internalFaceCount();
                        }];
        int[][] map =
                switch (support) {
                    case CELL -> joined.cellMap;
                    case POINT -> joined.pointMap;
                    case FACE -> joined.faceMap;
                };
        for (int part = 0; part < parts.size(); part++) {
            scatter(parts.get(part).values(), n, map[part], 0, values, 0);
        }
        List<PatchField> patches = new ArrayList<>();
        double[] boundary = support == Field.Support.POINT ? new double[0] : boundary(joined, parts, values);
        for (Patch patch : mesh.patches()) {
            int from = n * (patch.start() - mesh.internalFaceCount());
            String type = first.patches().get(patches.size()).type();
            // Where a cyclic pair is split between processors, they store the cells across and not the faces' values.
            boolean implied = support == Field.Support.CELL && type.equals("cyclic");
            Map<String, double[]> lists = implied || support == Field.Support.POINT
                    ? Map.of()
                    : Map.of("value", Arrays.copyOfRange(boundary, from, from + n * patch.size()));
            patches.add(new PatchField(patch.name(), type, lists, Map.of()));
        }
        Field field = new Field(first.name(), support, first.rank(), first.dimensions(), values, patches);
        return first.oriented() ? field.asOriented() : field;
    }

    /** Returns the values on all boundary faces, and fills in a face field's values on the seams. */
    private static double[] boundary(JoinedMesh joined, List<Field> parts, double[] internal) {
        PolyMesh mesh = joined.domain().mesh();
        int n = parts.get(0).rank().components();
        double[] boundary = new double[n * (mesh.faceCount() - mesh.internalFaceCount())];
        for (int part = 0; part < parts.size(); part++) {
            Field field = parts.get(part);
            Domain domain = joined.parts.get(part);
            for (int number = 0; number < field.patches().size(); number++) {
                Patch patch = domain.mesh().patches().get(number);
                boolean seam = JoinedMesh.wholePatch(patch).isEmpty();
                if (Domain.carriesValues(patch) && (!seam || field.support() == Field.Support.FACE)) {
                    double[] values = PatchValues.of(domain, field, number);
                    int shift = seam ? 0 : mesh.internalFaceCount();
                    scatter(values, n, joined.faceMap[part], patch.start(), seam ? internal : boundary, shift);
                }
            }
        }
        return boundary;
    }

    private static void scatter(double[] from, int n, int[] map, int mapStart, double[] to, int shift) {
        for (int i = 0; i < from.length / n; i++) {
            if (map[mapStart + i] >= 0) {
                System.arraycopy(from, n * i, to, n * (map[mapStart + i] - shift), n);
            }
        }
    }
}
