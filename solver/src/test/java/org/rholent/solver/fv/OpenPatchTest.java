package org.rholent.solver.fv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rholent.io.InputException;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;

/** A uniform stream through one square cell: it enters on the left and below, and leaves on the other sides. */
class OpenPatchTest {
    private static final Vec3 STREAM = new Vec3(3, 4, 0);

    private final FvMesh mesh = TestMeshes.square(1);
    private final double[] flux = new double[mesh.faces];
    private final int left = faceTowards(-1);
    private final int right = faceTowards(1);

    OpenPatchTest() {
        Arrays.setAll(flux, face -> STREAM.dot(Vec3.at(mesh.area, face)));
    }

    @Test
    void inletOutletFixesOnlyWhatEntersAndTurnsWithTheFlux() {
        CellField alpha =
                load(FieldRole.FRACTION, "inletOutlet", Map.of("inletValue", new double[] {1, 1, 1, 1}), 0.25);
        alpha.follow(flux);
        assertThat(alpha.values[mesh.neighbour[left]]).isEqualTo(1);
        assertThat(alpha.values[mesh.neighbour[right]]).isEqualTo(0.25);
        Arrays.setAll(flux, face -> -flux[face]);
        alpha.updateBoundary();
        assertThat(alpha.values[mesh.neighbour[left]]).isEqualTo(0.25);
        assertThat(alpha.condition(right)).isEqualTo(Condition.FIXED_VALUE);
    }

    @Test
    void fluidEntersAlongTheNormalAndLosesItsDynamicHead() {
        CellField velocity = load(FieldRole.VELOCITY, "pressureInletOutletVelocity", Map.of(), 3, 4, 0);
        velocity.follow(flux);
        assertThat(Vec3.at(velocity.values, mesh.neighbour[left])).isEqualTo(new Vec3(3, 0, 0));
        assertThat(Vec3.at(velocity.values, mesh.neighbour[right])).isEqualTo(STREAM);

        CellField pressure = load(FieldRole.PRESSURE, "totalPressure", Map.of("p0", new double[] {10, 10, 10, 10}), 0);
        double[] density = new double[mesh.slots];
        Arrays.fill(density, 2);
        pressure.updateTotalPressure(flux, velocity, density);
        assertThat(pressure.values[mesh.neighbour[left]]).isEqualTo(1);
        assertThat(pressure.values[mesh.neighbour[right]]).isEqualTo(10);
        assertThat(StoredFields.store("p", pressure).patches().get(0).lists().get("p0"))
                .containsOnly(10);
    }

    @Test
    void aMissingReferenceIsRefused() {
        assertThatThrownBy(() -> load(FieldRole.PRESSURE, "totalPressure", Map.of(), 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("p0 uniform");
    }

    private CellField load(FieldRole role, String type, Map<String, double[]> lists, double... cell) {
        List<PatchField> patches = List.of(
                new PatchField("walls", type, lists, Map.of()), new PatchField("planes", "empty", Map.of(), Map.of()));
        Field stored = new Field("f", Field.Support.CELL, role.rank(), role.dimensions(), cell, patches);
        return StoredFields.load(mesh, role, stored, Path.of("f"));
    }

    private int faceTowards(int x) {
        int face = 0;
        while (mesh.normal(face).x() * x < 0.5) {
            face++;
        }
        return face;
    }
}
