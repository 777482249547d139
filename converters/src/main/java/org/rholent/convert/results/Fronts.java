package org.rholent.convert.results;

import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.convert.Disk;

/** The files {@code front/front-NNNNNNNN.vtk} of a LENT case, which are numbered by time step. */
final class Fronts {
    private static final Pattern NAME = Pattern.compile("front-(\\d{1,9})\\.(vtk|vtp|stl|obj)");

    private Fronts() {}

    /** Where one step has several formats the last by name wins, so the solver's {@code .vtk} beats an STL of it. */
    static NavigableMap<Integer, Path> byStep(Path caseFolder) {
        NavigableMap<Integer, Path> fronts = new TreeMap<>();
        for (Path file : Disk.list(caseFolder.resolve("front"))) {
            Matcher name = NAME.matcher(Disk.name(file));
            if (name.matches()) {
                fronts.put(Integer.valueOf(name.group(1)), file);
            }
        }
        return fronts;
    }
}
