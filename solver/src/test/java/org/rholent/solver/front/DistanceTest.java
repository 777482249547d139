package org.rholent.solver.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.TestMeshes;
import org.rholent.solver.fv.Vec3;

class DistanceTest {
    @Test
    void aBoxHasItsExactDistanceInTheBandAndItsSignBeyond() {
        FvMesh mesh = TestMeshes.cube(24);
        TrackedInterface tracked = TestFronts.on(mesh, TestFronts.SPHERE);
        tracked.start(TestFronts.box(0.27, 0.73));
        tracked.updateDistance();
        for (int cell = 0; cell < mesh.cells; cell++) {
            check(tracked.distance.cells[cell], Vec3.at(mesh.centre, cell));
        }
        for (int point = 0; point < mesh.poly.pointCount(); point++) {
            check(tracked.distance.points[point], Vec3.at(mesh.poly.points(), point));
        }
        assertThat(tracked.distance.cells).contains(DistanceField.FAR, -DistanceField.FAR);
    }

    private static void check(double distance, Vec3 x) {
        double a = Math.abs(x.x() - 0.5) - 0.23;
        double b = Math.abs(x.y() - 0.5) - 0.23;
        double c = Math.abs(x.z() - 0.5) - 0.23;
        double exact = new Vec3(Math.max(a, 0), Math.max(b, 0), Math.max(c, 0)).length()
                + Math.min(0, Math.max(a, Math.max(b, c)));
        if (Math.abs(exact) > 3.0 / 24) {
            assertThat(distance).isEqualTo(Math.copySign(DistanceField.FAR, exact));
        } else if (Math.abs(distance) < DistanceField.FAR || Math.abs(exact) < 2.5 / 24) {
            assertThat(distance).isCloseTo(exact, within(1e-14));
        }
    }

    @Test
    void theTreeFindsTheNearestOfManyIllShapedTriangles() {
        Random random = new Random(3);
        int[] triangles = new int[90];
        Arrays.setAll(triangles, corner -> corner);
        Front soup = new Front(random.doubles(3L * triangles.length).toArray(), triangles);
        FvMesh mesh = TestMeshes.cube(2);
        FrontDistance distance = new FrontDistance(soup, new Periodicity(mesh), mesh);
        for (int trial = 0; trial < 2000; trial++) {
            double[] point = random.doubles(3, -1, 2).toArray();
            double exact = Double.MAX_VALUE;
            for (int triangle = 0; triangle < soup.triangleCount(); triangle++) {
                exact = Math.min(exact, byEdgesAndPlane(soup, triangle, Vec3.of(point)));
            }
            assertThat(Math.abs(distance.at(Vec3.at(point, 0), new Foot()))).isCloseTo(exact, within(1e-12));
        }
    }

    private static double byEdgesAndPlane(Front front, int triangle, Vec3 point) {
        Vec3 normal = front.areaVector(triangle).unit();
        double toEdge = Double.MAX_VALUE;
        boolean above = true;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            Vec3 edge = front.corner(Front.next(corner)).minus(front.corner(corner));
            Vec3 offset = point.minus(front.corner(corner));
            double share = Math.max(0, Math.min(1, offset.dot(edge) / edge.dot(edge)));
            toEdge = Math.min(toEdge, offset.plus(-share, edge).length());
            above &= edge.cross(offset).dot(normal) > 0;
        }
        return above ? Math.abs(point.minus(front.corner(3 * triangle)).dot(normal)) : toEdge;
    }

    @Test
    void theSignIsRightAroundANeedle() {
        double[] vertices = {0, 0, 0, 0.1, 0, 0, 0, 0.1, 0, 0.02, 0.02, 3};
        Front needle = new Front(vertices, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3});
        FvMesh mesh = TestMeshes.cube(2);
        FrontDistance distance = new FrontDistance(needle, new Periodicity(mesh), mesh);
        Random random = new Random(5);
        for (int trial = 0; trial < 2000; trial++) {
            double[] point = {random.nextDouble(-0.1, 0.2), random.nextDouble(-0.1, 0.2), random.nextDouble(-0.2, 3.3)};
            boolean inside = true;
            for (int triangle = 0; triangle < 4; triangle++) {
                inside &= Vec3.of(point).minus(needle.centroid(triangle)).dot(needle.areaVector(triangle)) < 0;
            }
            assertThat(distance.at(Vec3.at(point, 0), new Foot()) < 0).isEqualTo(inside);
        }
    }

    @Test
    void aFoldInTheFrontTurnsNoSignAwayFromIt() {
        FvMesh mesh = TestMeshes.cube(20);
        TrackedInterface tracked = TestFronts.on(mesh, TestFronts.SPHERE);
        Front front = tracked.front();
        Random random = new Random(7);
        // Shaking the vertices by more than their spacing turns many triangles over.
        for (int k = 0; k < front.vertices.length; k++) {
            front.vertices[k] += random.nextDouble(-0.012, 0.012);
        }
        tracked.start(front);
        tracked.updateDistance();
        for (int point = 0; point < mesh.poly.pointCount(); point++) {
            double exact =
                    Vec3.at(mesh.poly.points(), point).minus(TestFronts.CENTRE).length() - TestFronts.RADIUS;
            assertThat(Math.abs(exact) < 0.05 || exact * tracked.distance.points[point] > 0)
                    .as("point %d", point)
                    .isTrue();
        }
    }

    @Test
    void anEllipsoidHasItsExactDistancesAndCurvatures() {
        Ellipsoid ellipsoid = new Ellipsoid(new Vec3(1, 2, 3), new Vec3(3, 2, 1));
        assertThat(ellipsoid.signedDistance(new Vec3(1, 2, 3))).isCloseTo(-1, within(1e-12));
        assertThat(ellipsoid.signedDistance(new Vec3(6, 2, 3))).isCloseTo(2, within(1e-12));
        // At the end of the axis a, the principal curvatures are a/b² and a/c².
        assertThat(ellipsoid.curvature(new Vec3(6, 2, 3))).isCloseTo(-3.75, within(1e-12));
        Vec3 onSurface = new Vec3(3 * 2.0 / 3, 2 * 2.0 / 3, 1.0 / 3);
        Vec3 normal = new Vec3(onSurface.x() / 9, onSurface.y() / 4, onSurface.z()).unit();
        for (double distance : new double[] {-0.2, 0, 5}) {
            assertThat(ellipsoid.signedDistance(
                            ellipsoid.centre().plus(onSurface).plus(distance, normal)))
                    .isCloseTo(distance, within(1e-12));
        }
    }

    @Test
    void anImportTurnsStrayTrianglesAndSaysSo() {
        Front box = TestFronts.box(0, 1);
        int[] triangles = box.triangles.clone();
        triangles[1] = box.triangles[2];
        triangles[2] = box.triangles[1];
        List<String> warnings = new ArrayList<>();
        Front mended = FrontImport.of(new TriSurface(box.vertices, triangles), Path.of("box.stl"), warnings::add);
        assertThat(mended.triangles).isEqualTo(box.triangles);
        assertThat(warnings).singleElement().asString().contains("box.stl", "1 triangles");
    }
}
