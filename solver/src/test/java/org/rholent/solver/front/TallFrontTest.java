package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;

class TallFrontTest {
    @Test
    void aCylinderThatStandsOutOfA2dMeshKeepsItsRadiusWhenRemeshed() {
        FvMesh mesh = TestMeshes.square(32);
        TrackedInterface tracked = TestFronts.on(mesh, TestFronts.CIRCLE);
        double before = TestFronts.innerVolume(mesh, tracked);
        double[] vertices = tracked.front().vertices.clone();
        for (int z = 2; z < vertices.length; z += 3) {
            vertices[z] = 20 * vertices[z] - 5 * mesh.thickness();
        }
        tracked.start(new Front(vertices, tracked.front().triangles));
        tracked.updateDistance();
        tracked.reconstructIfDue(2);
        tracked.updateDistance();
        assertThat(TestFronts.innerVolume(mesh, tracked)).isCloseTo(before, withinPercentage(0.5));
    }
}
