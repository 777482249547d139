package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

class TopologyTest {
    private static final FvMesh MESH = TestMeshes.cube(16);

    private static String sphere(String name, double x, double radius) {
        return name + " { type sphere; radius " + radius + "; centre (" + x + " 0.5 0.5); }";
    }

    private static void assertClosedBodies(TrackedInterface tracked, int bodies, double volume) {
        Front front = tracked.front();
        assertThat(front.isClosed(Vec3.ZERO)).isTrue();
        assertThat(front.bodies.start).hasSize(bodies + 1);
        // Euler's formula for surfaces like spheres, in which every edge has two triangles.
        assertThat(front.vertexCount() - front.triangleCount() / 2).isEqualTo(2 * bodies);
        assertThat(front.volume(Vec3.ZERO)).isCloseTo(volume, withinPercentage(0.1));
    }

    @Test
    void bodiesThatRunIntoEachOtherKeepTheirSignAndMerge() {
        TrackedInterface tracked = TestFronts.on(MESH, "type union;" + sphere("a", 0.25, 0.2) + sphere("b", 0.75, 0.2));
        Front front = tracked.front();
        double volume = front.volume(Vec3.ZERO);
        assertClosedBodies(tracked, 2, volume);
        boolean[] left = new boolean[front.vertexCount()];
        for (int vertex = 0; vertex < left.length; vertex++) {
            left[vertex] = front.vertex(vertex).x() < 0.5;
        }
        for (int step = 0; step < 4; step++) {
            for (int vertex = 0; vertex < left.length; vertex++) {
                new Vec3(left[vertex] ? 0.02 : -0.02, 0, 0).addTo(front.vertices, vertex);
            }
            tracked.placed().refit();
            tracked.followDistance(0.02);
        }
        for (int cell = 0; cell < MESH.cells; cell++) {
            Vec3 centre = Vec3.at(MESH.centre, cell);
            double exact =
                    new Vec3(Math.abs(centre.x() - 0.5) - 0.17, centre.y() - 0.5, centre.z() - 0.5).length() - 0.2;
            if (Math.abs(exact) > 0.005) {
                assertThat(tracked.distance.cells[cell] * exact)
                        .as("at %s", centre)
                        .isPositive();
            }
        }
        tracked.reconstructIfDue(2);
        assertClosedBodies(tracked, 1, volume);
    }

    @Test
    void aThreadAlongARowOfPointsBreaks() {
        String thread = "thread { type ellipsoid; semiAxes (0.4 0.01 0.01); centre (0.5 0.5 0.5); }";
        TrackedInterface tracked =
                TestFronts.on(MESH, "type union;" + sphere("a", 0.22, 0.16) + sphere("b", 0.78, 0.16) + thread);
        double volume = tracked.front().volume(Vec3.ZERO);
        assertClosedBodies(tracked, 1, volume);
        tracked.reconstructIfDue(2);
        assertClosedBodies(tracked, 2, volume);
    }
}
