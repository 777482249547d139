package org.rholent.solver.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.solver.front.FreeSurface;
import org.rholent.solver.front.Front;
import org.rholent.solver.front.FrontImport;
import org.rholent.solver.fv.Extreme;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.StoredFields;

/** Finds the front that a case of {@code interFoam} starts with: its own from an earlier run, or else that of alpha. */
final class FreeSurfaceStart {
    /** How far alpha may lie beyond 0 and 1; OpenFOAM's own results do by a little. */
    private static final double OVERSHOOT = 0.1;

    /** The share of the scarcer phase that the front may put elsewhere than alpha without a warning. */
    private static final double MISPLACED = 0.2;

    private FreeSurfaceStart() {}

    static FreeSurface of(
            FoamCase foamCase,
            FlowFields fields,
            FrontSetUp setUp,
            Checkpoint start,
            String alphaName,
            @Nullable Path givenFront) {
        Path alphaFile = fields.folder.resolve(alphaName);
        double[] alpha = fields.alpha.values;
        requireFraction(fields.mesh, alpha, alphaFile);
        FreeSurface surface =
                new FreeSurface(setUp.tracked, fields.alpha, fields.interfaceFields.contactAngles.radians());
        if (givenFront != null) {
            setUp.loadFront(givenFront);
            surface.startFromFront();
        } else if (!resume(surface, new FieldFolder(foamCase, fields.folder, fields.mesh), start, setUp)) {
            double[] given = alpha.clone();
            surface.startFromAlpha();
            warnOfDifference(fields, given, setUp, alphaFile);
        }
        return surface;
    }

    private static void requireFraction(FvMesh mesh, double[] alpha, Path file) {
        Extreme worst = Extreme.largest(mesh, cell -> Math.abs(alpha[cell] - 0.5));
        if (worst.value() > 0.5 + OVERSHOOT) {
            throw new InputException(
                    file,
                    "the value in cell " + worst.cellId() + " at " + worst.centre()
                            + " is no volume fraction; give values from 0 to 1");
        }
    }

    private static boolean resume(FreeSurface surface, FieldFolder folder, Checkpoint start, FrontSetUp setUp) {
        Path file = ResultWriter.frontFile(folder.foamCase().folder(), start.index());
        boolean complete = start.index() > 0
                && Files.exists(file)
                && folder.has(InterfaceFields.DISTANCE)
                && folder.has(InterfaceFields.POINT_DISTANCE);
        if (folder.mesh().workers.communicator().any(!complete)) {
            return false;
        }
        Field points = folder.read(InterfaceFields.POINT_DISTANCE);
        StoredFields.require(
                points,
                folder.path().resolve(InterfaceFields.POINT_DISTANCE),
                Field.Support.POINT,
                Field.Rank.SCALAR,
                FieldRole.DISTANCE.dimensions());
        Front front = FrontImport.of(SurfaceFiles.read(file), file, warning -> {});
        double[] cells = folder.load(InterfaceFields.DISTANCE, FieldRole.DISTANCE).values;
        boolean fits = surface.resume(front, cells, points.values(), start.targetVolume());
        if (!fits) {
            setUp.warnings.accept(file + ": does not match alpha in " + folder.path() + ", so the front is made anew");
        }
        return fits;
    }

    private static void warnOfDifference(FlowFields fields, double[] given, FrontSetUp setUp, Path file) {
        FvMesh mesh = fields.mesh;
        double[] sums = mesh.workers.sums(mesh.ownCells, 3, (from, to, part) -> {
            for (int cell = from; cell < to; cell++) {
                part[0] += mesh.volume[cell] * given[cell];
                part[1] += mesh.volume[cell] * (1 - given[cell]);
                part[2] += mesh.volume[cell] * Math.abs(given[cell] - fields.alpha.values[cell]);
            }
        });
        double scarcer = Math.min(sums[0], sums[1]);
        if (scarcer <= 0) {
            setUp.warnings.accept(file + ": holds one phase only, so there is no interface until an inlet brings the"
                    + " other; if that is not meant, run setFields first, or use 'rholent run'");
        } else if (sums[2] > MISPLACED * scarcer) {
            setUp.warnings.accept(file + ": a sharp front differs from this field by "
                    + Numbers.general(100 * sums[2] / scarcer, 2) + " % of the scarcer phase, as it holds no mixtures"
                    + " and nothing smaller than a cell; refine the mesh, or sharpen the field");
        }
    }
}
