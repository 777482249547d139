package org.rholent.solver.flow;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.parallel.Workers;

/**
 * Equal time steps at which the prescribed velocity has {@code maxCo} as its largest face Courant number. Their number
 * is even, so that a reversing flow turns between two of them.
 *
 * @param courant the number that rounding has left
 */
public record CourantStep(long steps, double deltaT, double courant) {

    public static CourantStep of(FoamCase foamCase, Supplier<PolyMesh> poly, Workers workers, Consumer<String> notes) {
        Dictionary controlDict = foamCase.dictionary("system/controlDict");
        PrescribedVelocity velocity = PrescribedVelocity.find(controlDict, notes);
        if (velocity == null) {
            throw new InputException(
                    controlDict.location(), "no velocity is prescribed; add a function object of type divFree");
        }
        double wanted = TimeControls.positive(controlDict, "maxCo");
        double span = controlDict.scalar("endTime") - controlDict.scalar("startTime", 0);
        if (!(span > 0 && Double.isFinite(span))) {
            throw controlDict.entry("endTime").error("there is no time to divide; set endTime after startTime");
        }
        FvMesh mesh = new FvMesh(poly.get(), FrontSetUp.meshSource(foamCase), workers);
        double rate = Courant.faceRate(mesh, velocity.steadyFlux(mesh));
        if (!(rate > 0)) {
            throw velocity.source().error("this velocity is zero on the mesh and limits no step; set deltaT yourself");
        }
        long whole = (long) (span * rate / wanted);
        long steps = Math.max(2, whole + whole % 2);
        return new CourantStep(steps, span / steps, rate * span / steps);
    }
}
