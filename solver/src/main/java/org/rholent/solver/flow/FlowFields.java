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

/** The fields of a two-phase flow. Where no flow is solved the pressures are zero, and so is U if the case has none. */
public final class FlowFields {
    static final Dimensions CURVATURE = Dimensions.of(0, -1, 0, 0, 0);

    public final FvMesh mesh;
    public final CellField velocity;

    /** p_rgh: the pressure less ρ g·x. */
    public final CellField dynamicPressure;

    public final CellField alpha;
    public final MovingFrame frame;

    /** By slot: p. */
    public final double[] pressure;

    /** By face: the volume flux F. */
    public final double[] flux;

    /** By slot: κ. */
    final double[] curvature;

    /** The cell of the whole mesh that fixes the level of the pressure; −1 if a patch does. */
    final int referenceCell;

    final Path folder;
    final InterfaceFields interfaceFields;

    /** Reads the fields of a folder, and checks them against the mesh and the settings. */
    public FlowFields(FoamCase foamCase, Path folder, CaseSettings settings, FrontSetUp setUp) {
        this.mesh = setUp.mesh;
        this.folder = folder;
        frame = new MovingFrame(mesh);
        FlowSettings flow = settings.flow;
        if (flow != null && !flow.coupling.frozen()) {
            flow.gravity.requireAcross(mesh.periods, foamCase);
        }
        FieldFolder stored = new FieldFolder(foamCase, folder, mesh);
        boolean needsVelocity = flow != null || (settings.application.advects() && settings.velocity == null);
        velocity = needsVelocity || stored.has("U")
                ? stored.load("U", FieldRole.VELOCITY)
                : StoredFields.blank(mesh, FieldRole.VELOCITY);
        dynamicPressure =
                flow != null ? stored.load("p_rgh", FieldRole.PRESSURE) : StoredFields.blank(mesh, FieldRole.PRESSURE);
        interfaceFields = new InterfaceFields(
                stored, settings.fluids.alphaName(), settings.application.startsFromAlpha(), setUp.notes);
        alpha = interfaceFields.alpha;
        pressure = new double[mesh.slots];
        curvature = new double[mesh.slots];
        flux = new double[mesh.faces];
        Fluxes.of(velocity, flux);
        if (stored.has("phi")) {
            StoredFields.loadFlux(mesh, stored.read("phi"), folder.resolve("phi"), flux);
        }
        velocity.follow(flux);
        alpha.follow(flux);
        referenceCell = flow == null || dynamicPressure.isFixedSomewhere()
                ? -1
                : flow.coupling.reference().cellIn(mesh);
        balanceOutflow(flux.clone());
        if (needsVelocity && flow == null && Courant.faceRate(mesh, flux) == 0) {
            throw new InputException(
                    folder.resolve("U"),
                    "this velocity is zero and controlDict prescribes none, so nothing would move; add a function"
                            + " object of type divFree");
        }
    }

    /** The mean of a cell vector over the volume of the first or the second phase. */
    public Vec3 meanOverPhase(boolean second, double[] vectors) {
        double[] sums = mesh.workers.sums(mesh.ownCells, 4, (from, to, part) -> {
            for (int cell = from; cell < to; cell++) {
                double volume = mesh.volume[cell] * (second ? 1 - alpha.values[cell] : alpha.values[cell]);
                if (volume != 0) {
                    Vec3.at(vectors, cell).times(volume).addTo(part, 0);
                    part[3] += volume;
                }
            }
        });
        return Vec3.of(sums).times(1 / sums[3]);
    }

    /** The largest Courant number per unit time across a face. */
    public double faceCourantRate() {
        return Courant.faceRate(mesh, flux);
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

    /** Alpha and the distances, and then the others. */
    List<Field> toStored(DistanceField distance, List<Field> others) {
        List<Field> stored = new ArrayList<>(interfaceFields.toStored(distance));
        stored.addAll(others);
        return stored;
    }
}
