package org.rholent.solver.monitors;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.fv.FvMesh;

/** One of OpenFOAM's function objects, which look at fields by name. All processes must call it together. */
interface FieldMonitor {
    /** A scalar or vector by slot. */
    @SuppressWarnings("ArrayRecordComponent") // It is the solver's own array, and is meant to change.
    record Watched(String name, int components, double[] values) {}

    /** A file, and the lines that it gets for a time. */
    record Series(String file, String header, UnaryOperator<String> lines) {}

    /** What a monitor looks at; {@code fields} are those that it has asked for. */
    record Subject(FoamCase foamCase, FvMesh mesh, List<Watched> fields, List<Watched> allFields, Columns columns) {}

    List<Series> start(Subject subject, Consumer<String> warnings);
}
