package org.rholent.solver.flow;

import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Extreme;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** Where, and to what, the pressure p is set in a domain whose patches leave its level open. */
record PressureReference(@Nullable Integer cell, @Nullable Vec3 point, double value, Location location) {

    static PressureReference read(Dictionary loop) {
        boolean byCell = loop.has("pRefCell");
        return new PressureReference(
                byCell ? loop.label("pRefCell") : null,
                loop.has("pRefPoint") ? Vec3.of(loop.vector("pRefPoint")) : null,
                loop.scalar("pRefValue", 0),
                byCell ? loop.entry("pRefCell").location() : loop.location());
    }

    int cellIn(FvMesh mesh) {
        if (cell != null) {
            if (cell < 0 || cell >= mesh.subdomain.allCells()) {
                throw new InputException(
                        location,
                        "pRefCell is " + cell + "; choose a cell from 0 to " + (mesh.subdomain.allCells() - 1));
            }
            return cell;
        }
        Vec3 target = point;
        if (target == null) {
            throw new InputException(location, "no patch fixes the pressure; add 'pRefCell 0; pRefValue 0;' here");
        }
        return Extreme.largest(
                        mesh,
                        index -> -Vec3.at(mesh.centre, index).minus(target).length())
                .cellId();
    }
}
