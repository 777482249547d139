package org.rholent.solver.fv;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.mesh.Patch;

/** A scalar or vector at every slot of a mesh, with its boundary conditions. */
public final class CellField {
    public final FvMesh mesh;
    public final FieldRole role;
    public final int components;
    public final double[] values;

    /** By boundary face: how far the value on a {@link Condition#FIXED_FLUX} face lies above its cell's. */
    final double[] boundaryRise;

    /** The {@code type} word of each patch. */
    final List<String> patchTypes;

    /** By boundary face and component: the reference value of an {@link OpenPatch}. */
    final double[] reference;

    private final Condition[] conditions;

    /** By boundary face. */
    private final @Nullable OpenPatch[] open;

    /** By boundary face. It has no entries unless this is a vector on a wedge. */
    private final WedgeTurn[] turns;

    /** The flux whose sign decides the conditions on open patches. */
    private double @Nullable [] flux;

    /** A field of zeros. The patch types must be among those of the role. */
    public CellField(FvMesh mesh, FieldRole role, List<String> patchTypes) {
        this.mesh = mesh;
        this.role = role;
        this.patchTypes = List.copyOf(patchTypes);
        components = role.rank().components();
        values = new double[components * mesh.slots];
        conditions = new Condition[mesh.faces - mesh.internalFaces];
        boundaryRise = new double[conditions.length];
        reference = new double[components * conditions.length];
        open = new OpenPatch[conditions.length];
        for (int index = 0; index < patchTypes.size(); index++) {
            Patch patch = mesh.poly.patches().get(index);
            Condition condition = role.patchTypes().get(patchTypes.get(index));
            Arrays.fill(conditions, patch.start() - mesh.internalFaces, patch.end() - mesh.internalFaces, condition);
            Arrays.fill(
                    open,
                    patch.start() - mesh.internalFaces,
                    patch.end() - mesh.internalFaces,
                    OpenPatch.of(patchTypes.get(index)));
        }
        turns = new WedgeTurn[Arrays.asList(conditions).contains(Condition.WEDGE) ? conditions.length : 0];
        Arrays.setAll(
                turns,
                index -> conditions[index] == Condition.WEDGE
                        ? WedgeTurn.to(mesh, mesh.internalFaces + index)
                        : WedgeTurn.NONE);
    }

    /** The turn to a face with the condition {@link Condition#WEDGE}. */
    WedgeTurn wedgeTurn(int face) {
        return turns[face - mesh.internalFaces];
    }

    /** What a vector gains, by its normal derivative, from a cell to its boundary face. */
    Vec3 changeToPatch(int face) {
        Vec3 inside = Vec3.at(values, mesh.owner[face]);
        return condition(face) == Condition.WEDGE
                ? wedgeTurn(face).halfwayChange(inside)
                : Vec3.at(values, mesh.neighbour[face]).minus(inside);
    }

    /** A field of zeros with the same kinds of condition. */
    public CellField zeroed() {
        return new CellField(mesh, role, patchTypes);
    }

    /** The condition on a boundary face. That of an open patch changes with the flux. */
    public Condition condition(int face) {
        return conditions[face - mesh.internalFaces];
    }

    /** Whether a boundary face's condition or value depends on the direction of the flow through it. */
    public boolean isOpen(int face) {
        return open[face - mesh.internalFaces] != null;
    }

    /** Whether the velocity on a boundary face is left to the pressure, and not given. */
    public boolean isFree(int face) {
        return condition(face) == Condition.ZERO_GRADIENT || isOpen(face);
    }

    /** Has open patches follow this array of face fluxes, now and at each {@link #updateBoundary}. */
    public void follow(double[] faceFlux) {
        flux = faceFlux;
        updateBoundary();
    }

    /**
     * Sets a pressure on its {@code totalPressure} patches.
     *
     * @param density by slot
     */
    public void updateTotalPressure(double[] faceFlux, CellField velocity, double[] density) {
        for (int index = 0; index < patchTypes.size(); index++) {
            if (patchTypes.get(index).equals(OpenPatch.TOTAL_PRESSURE.type)) {
                Patch patch = mesh.poly.patches().get(index);
                for (int face = patch.start(); face < patch.end(); face++) {
                    int slot = mesh.neighbour[face];
                    Vec3 speed = Vec3.at(velocity.values, slot);
                    double head = faceFlux[face] < 0 ? 0.5 * density[slot] * speed.dot(speed) : 0;
                    values[slot] = reference[face - mesh.internalFaces] - head;
                }
            }
        }
    }

    /** Whether any patch fixes the value, and so the level, of the field. */
    public boolean isFixedSomewhere() {
        return mesh.workers.communicator().max(Arrays.asList(conditions).contains(Condition.FIXED_VALUE) ? 1 : 0) > 0;
    }

    /** Brings the boundary slots up to date with the cells. */
    public void updateBoundary() {
        mesh.workers.forEach(conditions.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                updateFace(index);
            }
        });
        mesh.halo.exchange(values, components);
    }

    private void updateFace(int index) {
        int face = mesh.internalFaces + index;
        int cell = mesh.owner[face];
        int slot = mesh.cells + index;
        if (open[index] != null && flux != null) {
            turn(index, flux[face] < 0);
        }
        switch (conditions[index]) {
            case ZERO_GRADIENT, EMPTY -> {
                for (int k = 0; k < components; k++) {
                    values[components * slot + k] = values[components * cell + k];
                }
            }
            case SLIP -> Vec3.at(values, cell).without(mesh.normal(face)).store(values, slot);
            case FIXED_TANGENTIAL -> {
                Vec3 inside = Vec3.at(values, cell);
                inside.plus(Vec3.at(reference, index).minus(inside).without(mesh.normal(face)))
                        .store(values, slot);
            }
            case WEDGE -> turns[index].of(Vec3.at(values, cell)).store(values, slot);
            case FIXED_FLUX -> values[slot] = values[cell] + boundaryRise[index];
            case FIXED_VALUE, COUPLED -> {}
        }
    }

    private void turn(int index, boolean entering) {
        if (open[index] == OpenPatch.PRESSURE_VELOCITY) {
            conditions[index] = entering ? Condition.FIXED_TANGENTIAL : Condition.ZERO_GRADIENT;
        } else if (open[index] == OpenPatch.INLET_OUTLET) {
            conditions[index] = entering ? Condition.FIXED_VALUE : Condition.ZERO_GRADIENT;
            System.arraycopy(reference, components * index, values, components * (mesh.cells + index), components);
        }
    }
}
