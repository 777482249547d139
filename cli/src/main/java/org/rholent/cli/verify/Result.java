package org.rholent.cli.verify;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.rholent.convert.Disk;
import org.rholent.convert.table.Table;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

/**
 * A run that has ended.
 *
 * @param completed false if it diverged or was refused
 * @param stamp when it ended, and after how long
 */
record Result(Path folder, boolean completed, String stamp) {

    String name() {
        return Disk.name(folder);
    }

    /** A column of the table that a function object of this type wrote. An empty entry is NaN. */
    Series series(String type, String column) {
        Table table = Table.read(folder.resolve(type + "Results.csv"));
        return new Series(numbers(table, "time"), numbers(table, column));
    }

    private static double[] numbers(Table table, String column) {
        return table.numeric(column).numbers().stream()
                .mapToDouble(number -> number == null ? Double.NaN : number)
                .toArray();
    }

    /** The largest deviation of the velocity from the exact one, in each step. */
    Series velocityError() {
        return series("stationaryDroplet", "Linf velocity error");
    }

    /** The largest relative change of a volume of {@code frontShape} from the front's after the first step. */
    double volumeDrift(String column) {
        double initial = series("frontShape", "front volume").values()[0];
        return Arrays.stream(series("frontShape", column).values())
                .map(volume -> Math.abs(volume / initial - 1))
                .max()
                .orElseThrow();
    }

    /** The fronts that were written, in their order. */
    List<TriSurface> fronts() {
        return Disk.list(folder.resolve("front")).stream()
                .filter(file -> Disk.extension(file).equals("vtk"))
                .sorted()
                .map(SurfaceFiles::read)
                .toList();
    }
}
