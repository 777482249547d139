package org.rholent.solver.fv;

import java.util.Arrays;
import java.util.List;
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

    private final Condition[] conditions;

    /** A field of zeros. The patch types must be among those of the role. */
    public CellField(FvMesh mesh, FieldRole role, List<String> patchTypes) {
        this.mesh = mesh;
        this.role = role;
        this.patchTypes = List.copyOf(patchTypes);
        components = role.rank().components();
        values = new double[components * mesh.slots];
        conditions = new Condition[mesh.faces - mesh.internalFaces];
        boundaryRise = new double[conditions.length];
        for (int index = 0; index < patchTypes.size(); index++) {
            Patch patch = mesh.poly.patches().get(index);
            Condition condition = role.patchTypes().get(patchTypes.get(index));
            Arrays.fill(conditions, patch.start() - mesh.internalFaces, patch.end() - mesh.internalFaces, condition);
        }
    }

    /** A field of zeros with the same kinds of condition. */
    public CellField zeroed() {
        return new CellField(mesh, role, patchTypes);
    }

    /** The condition on a boundary face. */
    public Condition condition(int face) {
        return conditions[face - mesh.internalFaces];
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
        switch (conditions[index]) {
            case ZERO_GRADIENT, EMPTY -> {
                for (int k = 0; k < components; k++) {
                    values[components * slot + k] = values[components * cell + k];
                }
            }
            case SLIP -> Vec3.at(values, cell).without(mesh.normal(face)).store(values, slot);
            case FIXED_FLUX -> values[slot] = values[cell] + boundaryRise[index];
            case FIXED_VALUE, COUPLED -> {}
        }
    }
}
