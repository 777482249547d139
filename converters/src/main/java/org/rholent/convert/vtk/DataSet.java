package org.rholent.convert.vtk;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The content of one VTK file. */
public record DataSet(Shape shape, @Nullable Double time, List<Array> cellData, List<Array> pointData) {

    /** Values in OpenFOAM's component order. They are asked for as they are written, so only one array need exist. */
    public record Array(String name, int components, Supplier<double[]> source) {

        /** VTK orders a symmetric tensor xx yy zz xy yz xz; OpenFOAM orders it xx xy xz yy yz zz. */
        double[] inVtkOrder() {
            double[] values = source.get();
            if (components != 6) {
                return values;
            }
            int[] foamComponent = {0, 3, 5, 1, 4, 2};
            double[] ordered = new double[values.length];
            for (int i = 0; i < values.length; i++) {
                ordered[i] = values[i - i % 6 + foamComponent[i % 6]];
            }
            return ordered;
        }
    }

    /** A shape without values. */
    public static DataSet of(Shape shape, @Nullable Double time) {
        return new DataSet(shape, time, List.of(), List.of());
    }
}
