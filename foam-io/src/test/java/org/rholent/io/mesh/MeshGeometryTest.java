package org.rholent.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class MeshGeometryTest {
    private static final Offset<Double> ROUND_OFF = within(1e-14);

    /** A frustum of height 1 between squares of side 4 and 2, capped by the pyramid that completes it. */
    private static PolyMesh cappedFrustum() {
        double[] points = {-2, -2, 0, 2, -2, 0, 2, 2, 0, -2, 2, 0, -1, -1, 1, 1, -1, 1, 1, 1, 1, -1, 1, 1, 0, 0, 2};
        int[][] faces = {
            {4, 5, 6, 7}, {0, 3, 2, 1}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6},
            {3, 0, 4, 7}, {4, 5, 8}, {5, 6, 8}, {6, 7, 8}, {7, 4, 8}
        };
        return mesh(points, faces, new int[] {0, 0, 0, 0, 0, 0, 1, 1, 1, 1}, 1);
    }

    private static PolyMesh mesh(double[] points, int[][] faces, int[] owner, int... neighbour) {
        int[] start = new int[faces.length + 1];
        for (int face = 0; face < faces.length; face++) {
            start[face + 1] = start[face] + faces[face].length;
        }
        int[] facePoints = Arrays.stream(faces).flatMapToInt(Arrays::stream).toArray();
        Patch wall = new Patch("wall", "wall", neighbour.length, faces.length - neighbour.length);
        return new PolyMesh(points, start, facePoints, owner, neighbour, List.of(wall));
    }

    /** A prism of height 1 on a regular polygon of circumradius 1. */
    private static PolyMesh prism(int sides) {
        double[] points = new double[6 * sides];
        int[][] faces = new int[sides + 2][sides];
        for (int i = 0; i < sides; i++) {
            points[6 * i] = points[6 * i + 3] = Math.cos(2 * Math.PI * i / sides);
            points[6 * i + 1] = points[6 * i + 4] = Math.sin(2 * Math.PI * i / sides);
            points[6 * i + 5] = 1;
            int next = (i + 1) % sides;
            faces[i] = new int[] {2 * i, 2 * next, 2 * next + 1, 2 * i + 1};
            faces[sides][sides - 1 - i] = 2 * i;
            faces[sides + 1][i] = 2 * i + 1;
        }
        return mesh(points, faces, new int[sides + 2]);
    }

    private static double[] vector(double[] vectors, int index) {
        return Arrays.copyOfRange(vectors, 3 * index, 3 * index + 3);
    }

    @Test
    void facesHaveTheirCentroidNotTheMeanOfTheirPoints() {
        MeshGeometry geometry = MeshGeometry.of(cappedFrustum());
        assertThat(vector(geometry.faceAreas(), 0)).containsExactly(new double[] {0, 0, 4}, ROUND_OFF);
        assertThat(vector(geometry.faceAreas(), 3)).containsExactly(new double[] {3, 0, 3}, ROUND_OFF);
        assertThat(vector(geometry.faceCentres(), 3)).containsExactly(new double[] {14.0 / 9, 0, 4.0 / 9}, ROUND_OFF);
        assertThat(vector(geometry.faceAreas(), 7)).containsExactly(new double[] {1, 0, 1}, ROUND_OFF);
        assertThat(vector(geometry.faceCentres(), 7)).containsExactly(new double[] {2.0 / 3, 0, 4.0 / 3}, ROUND_OFF);
    }

    @Test
    void frustumAndPyramidHaveTheirExactVolumesAndCentroids() {
        MeshGeometry geometry = MeshGeometry.of(cappedFrustum());
        assertThat(geometry.cellVolumes()).containsExactly(new double[] {28.0 / 3, 4.0 / 3}, ROUND_OFF);
        assertThat(geometry.cellCentres()).containsExactly(new double[] {0, 0, 11.0 / 28, 0, 0, 1.25}, ROUND_OFF);
    }

    @Test
    void cellsMayHaveAnyNumberOfPoints() {
        PolyMesh prism = prism(12);
        assertThat(MeshGeometry.of(prism).cellVolumes()).containsExactly(new double[] {3}, ROUND_OFF);
        assertThat(Adjacency.cellPoints(prism).items()).hasSize(24).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void collapsedCellsStayFinite() {
        PolyMesh prism = prism(4);
        Arrays.fill(prism.points(), 2);
        MeshGeometry geometry = MeshGeometry.of(prism);
        assertThat(geometry.cellVolumes()).containsExactly(0);
        assertThat(geometry.cellCentres()).containsOnly(2);
        assertThat(geometry.faceCentres()).containsOnly(2);
    }

    @Test
    void adjacencyRowsAscend() {
        PolyMesh mesh = cappedFrustum();
        assertThat(Adjacency.cellFaces(mesh).start()).containsExactly(0, 6, 11);
        assertThat(Adjacency.cellFaces(mesh).items()).containsExactly(0, 1, 2, 3, 4, 5, 0, 6, 7, 8, 9);
        assertThat(Adjacency.cellPoints(mesh).start()).containsExactly(0, 8, 13);
        assertThat(Adjacency.cellPoints(mesh).items()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 4, 5, 6, 7, 8);
        assertThat(Adjacency.pointCells(mesh).start()).containsExactly(0, 1, 2, 3, 4, 6, 8, 10, 12, 13);
        assertThat(Adjacency.pointCells(mesh).items()).containsExactly(0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 1);
    }
}
