package org.rholent.solver.meshing;

import java.util.function.IntToDoubleFunction;
import org.rholent.io.WriteOptions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.mesh.PolyMesh;

/** Fills a field of the case's start time with the volume fractions of a setAlphaFieldDict's shape. */
public final class SetAlphaField {
    /** Rounded fractions would spoil a study of volume conservation. */
    private static final int ALL_DIGITS = 17;

    private SetAlphaField() {}

    /** Writes the field, and returns the share of the mesh's volume that it fills. */
    public static double apply(FoamCase foamCase, Dictionary setAlphaFieldDict) {
        PolyMesh mesh = foamCase.mesh();
        TimeFolder time = StartTime.of(foamCase);
        VolumeFractions fractions = new VolumeFractions(mesh, setAlphaFieldDict);
        Value name = setAlphaFieldDict.entry("field").value();
        Field alpha = time.field(SetStore.fileName(name));
        if (alpha.support() != Field.Support.CELL || alpha.rank() != Field.Rank.SCALAR) {
            throw name.error("'" + name.word() + "' is not a volScalarField; name the volume fraction");
        }
        boolean invert = setAlphaFieldDict.flag("invertAlpha", false);
        fill(alpha.values(), fractions::ofCell, invert);
        for (int index = 0; index < alpha.patches().size(); index++) {
            double[] stored = alpha.patches().get(index).value();
            int start = mesh.patches().get(index).start();
            if (stored != null) {
                fill(stored, i -> fractions.ofFace(start + i), invert);
            }
        }
        WriteOptions options = foamCase.writeOptions();
        FieldFiles.write(
                alpha,
                time.path().resolve(name.word()),
                new WriteOptions(options.binary(), ALL_DIGITS, options.gzip()));
        return fractions.mean(alpha.values());
    }

    /** As in OpenFOAM, what the shape does not reach keeps its value, so that several runs add up to several bodies. */
    private static void fill(double[] values, IntToDoubleFunction fraction, boolean invert) {
        for (int i = 0; i < values.length; i++) {
            double inside = fraction.applyAsDouble(i);
            double value = inside > 0 ? inside : values[i];
            values[i] = invert ? 1 - value : value;
        }
    }
}
