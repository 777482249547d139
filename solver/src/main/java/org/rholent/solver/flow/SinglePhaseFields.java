package org.rholent.solver.flow;

import java.nio.file.Path;
import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.Fluxes;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.StoredFields;
import org.rholent.solver.parallel.Workers;
import org.rholent.solver.subdomain.Subdomain;

/** The fields of a flow of one fluid. */
public final class SinglePhaseFields {
    final FvMesh mesh;
    final CellField velocity;

    /** The pressure over the density. */
    final CellField pressure;

    /** By face: the volume flux F. */
    final double[] flux;

    /** The cell of the whole mesh that fixes the level of the pressure; −1 if a patch does. */
    final int referenceCell;

    private final boolean closed;
    private final Path folder;

    /** Reads the fields of a folder, and checks them against the mesh and the settings. */
    public SinglePhaseFields(FoamCase foamCase, Path folder, SinglePhaseSettings settings, FvMesh mesh) {
        this.mesh = mesh;
        this.folder = folder;
        FieldFolder stored = new FieldFolder(foamCase, folder, mesh);
        velocity = stored.load("U", FieldRole.VELOCITY);
        pressure = stored.load("p", FieldRole.KINEMATIC_PRESSURE);
        flux = new double[mesh.faces];
        Fluxes.of(velocity, flux);
        if (stored.has("phi")) {
            StoredFields.loadFlux(mesh, stored.read("phi"), folder.resolve("phi"), flux);
        }
        velocity.follow(flux);
        closed = !pressure.isFixedSomewhere();
        referenceCell = closed ? settings.reference.cellIn(mesh) : -1;
        balanceOutflow(flux.clone());
    }

    /** A case's mesh as the operators need it. */
    public static FvMesh meshOf(FoamCase foamCase, Subdomain subdomain, Workers workers) {
        return new FvMesh(subdomain, FrontSetUp.meshSource(foamCase), workers);
    }

    /** Where no patch fixes the pressure, makes the outflow of a flux equal its inflow. */
    void balanceOutflow(double[] faceFlux) {
        if (closed && !Fluxes.balanceOutflow(velocity, faceFlux)) {
            throw new InputException(
                    folder.resolve("U"),
                    "the flow in through the patches does not equal the flow out; balance them, or fix p on an outlet");
        }
    }

    /** Where no patch fixes the pressure, moves it to the level that the reference cell is to have. */
    void setPressureLevel(double level) {
        if (closed) {
            int cell = mesh.ownCellWithId(referenceCell);
            double shift = mesh.workers.communicator().sum(cell >= 0 ? level - pressure.values[cell] : 0);
            mesh.workers.forEach(mesh.slots, (from, to) -> {
                for (int slot = from; slot < to; slot++) {
                    pressure.values[slot] += shift;
                }
            });
        }
    }

    List<Field> toStored() {
        return List.of(
                StoredFields.store("U", velocity),
                StoredFields.store("p", pressure),
                StoredFields.storeFlux("phi", mesh, flux));
    }
}
