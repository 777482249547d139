package org.rholent.solver.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.solver.front.DistanceField;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.Fluxes;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.StoredFields;
import org.rholent.solver.fv.Vec3;

/** The fields of a two-phase flow. */
public final class FlowFields {
    public final FvMesh mesh;
    public final CellField velocity;

    /** p_rgh: the pressure less ρ g·x. */
    public final CellField dynamicPressure;

    public final CellField alpha;

    /** By slot: p. */
    public final double[] pressure;

    /** By face: the volume flux F. */
    public final double[] flux;

    /** By slot: κ. */
    final double[] curvature;

    /** The cell that fixes the level of the pressure; −1 if a patch does. */
    final int referenceCell;

    final Path folder;
    private final InterfaceFields interfaceFields;

    /** Reads the fields of a folder, and checks them against the mesh and the settings. */
    public FlowFields(FoamCase foamCase, Path folder, FlowSettings settings, FrontSetUp setUp) {
        this.mesh = setUp.mesh;
        this.folder = folder;
        requireGravityAcrossPeriods(foamCase, settings.fluids.gravity());
        FieldFolder stored = new FieldFolder(foamCase, folder, mesh);
        velocity = stored.load("U", FieldRole.VELOCITY);
        dynamicPressure = stored.load("p_rgh", FieldRole.PRESSURE);
        interfaceFields = new InterfaceFields(stored, settings.fluids.alphaName());
        alpha = interfaceFields.alpha;
        pressure = new double[mesh.slots];
        curvature = new double[mesh.slots];
        flux = new double[mesh.faces];
        Fluxes.of(velocity, flux);
        if (stored.has("phi")) {
            StoredFields.loadFlux(mesh, stored.read("phi"), folder.resolve("phi"), flux);
        }
        referenceCell = dynamicPressure.isFixedSomewhere()
                ? -1
                : settings.coupling.reference().cellIn(mesh);
        balanceOutflow(flux.clone());
    }

    private void requireGravityAcrossPeriods(FoamCase foamCase, Vec3 gravity) {
        for (Vec3 period : mesh.periods) {
            if (Math.abs(gravity.dot(period)) > 1e-6 * gravity.length() * period.length()) {
                throw foamCase.dictionary("constant/g")
                        .entry("value")
                        .error("gravity has a part along the cyclic direction " + period
                                + ", where p_rgh cannot repeat;"
                                + " turn it at right angles to that, or use other patches");
            }
        }
    }

    /** Whether the folder's distances describe a front, rather than being blanks. */
    public boolean hasDistance() {
        return interfaceFields.hasDistance;
    }

    /** Where no patch fixes the pressure, makes the outflow of a flux equal its inflow. */
    void balanceOutflow(double[] faceFlux) {
        if (referenceCell >= 0 && !Fluxes.balanceOutflow(velocity, faceFlux)) {
            throw new InputException(
                    folder.resolve("U"),
                    "the flow in through the patches does not equal the flow out; balance them, or fix p_rgh on an outlet");
        }
    }

    List<Field> toStored(DistanceField distance) {
        List<Field> stored = new ArrayList<>(interfaceFields.toStored(distance));
        stored.add(StoredFields.store("U", velocity));
        stored.add(StoredFields.store("p_rgh", dynamicPressure));
        stored.add(StoredFields.storeCalculated("p", mesh, FieldRole.PRESSURE.dimensions(), pressure));
        stored.add(StoredFields.storeFlux("phi", mesh, flux));
        stored.add(StoredFields.storeCalculated("cell_curvature", mesh, Dimensions.of(0, -1, 0, 0, 0), curvature));
        return stored;
    }
}
