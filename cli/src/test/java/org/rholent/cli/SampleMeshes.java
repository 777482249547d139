package org.rholent.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rholent.convert.geometry.Vec;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Meshes of the unit cube from convex cells of each shape, with the patches left (x = 0), right and walls. */
final class SampleMeshes {
    private static final int[][] HEXAHEDRON = {
        {0, 1, 3, 2}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 3, 7, 5}
    };

    /** Each cube's cells, as faces of its corners x + 2y + 4z; 8 is its centre. */
    enum Kind {
        HEXAHEDRA(HEXAHEDRON),
        PRISMS(prism(0, 1, 3), prism(0, 3, 2)),
        TETRAHEDRA(tet(1, 3), tet(1, 5), tet(2, 3), tet(2, 6), tet(4, 5), tet(4, 6)),
        PYRAMIDS(Arrays.stream(HEXAHEDRON).map(SampleMeshes::pyramid).toArray(int[][][]::new)),
        /** A cube without one corner, and that corner. Its faces match those of no neighbour, so use one cube. */
        CLIPPED(
                new int[][] {{0, 1, 3, 2}, {0, 1, 5, 4}, {0, 2, 6, 4}, {4, 5, 6}, {1, 3, 5}, {2, 3, 6}, {3, 5, 6}},
                new int[][] {{3, 5, 6}, {3, 5, 7}, {3, 6, 7}, {5, 6, 7}});

        @SuppressWarnings("ImmutableEnumChecker") // Only ever read.
        private final int[][][] cells;

        Kind(int[][]... cells) {
            this.cells = cells;
        }
    }

    private final List<List<List<Vec>>> cells = new ArrayList<>();

    private static int[][] prism(int a, int b, int c) {
        return new int[][] {
            {a, b, c}, {a + 4, b + 4, c + 4}, {a, b, b + 4, a + 4}, {b, c, c + 4, b + 4}, {c, a, a + 4, c + 4}
        };
    }

    private static int[][] tet(int b, int c) {
        return new int[][] {{0, b, c}, {0, b, 7}, {0, c, 7}, {b, c, 7}};
    }

    private static int[][] pyramid(int[] base) {
        return new int[][] {
            base, {base[0], base[1], 8}, {base[1], base[2], 8}, {base[2], base[3], 8}, {base[3], base[0], 8}
        };
    }

    static SampleMeshes cube(Kind kind, int n) {
        SampleMeshes mesh = new SampleMeshes();
        for (int i = 0; i < n * n * n; i++) {
            int x = i % n;
            int y = i / n % n;
            int z = i / (n * n);
            Function<Integer, Vec> corner = c -> c == 8
                    ? new Vec(x + 0.5, y + 0.5, z + 0.5).times(1.0 / n)
                    : new Vec(x + (c & 1), y + ((c >> 1) & 1), z + (c >> 2)).times(1.0 / n);
            for (int[][] cell : kind.cells) {
                mesh.cells.add(Arrays.stream(cell)
                        .map(face -> Arrays.stream(face).boxed().map(corner).toList())
                        .toList());
            }
        }
        return mesh;
    }

    static PolyMesh hexahedra(int n) {
        return cube(Kind.HEXAHEDRA, n).build();
    }

    /** The same mesh with cells, faces and points in another order, and so with some faces turned. */
    SampleMeshes shuffled() {
        Collections.shuffle(cells, new Random(1));
        return this;
    }

    private record Face(List<Vec> corners, int owner, int neighbour) {
        int patch() {
            double x = mean(corners).x();
            return neighbour >= 0 ? -1 : x < 1e-9 ? 0 : x > 1 - 1e-9 ? 1 : 2;
        }
    }

    PolyMesh build() {
        Map<Set<Vec>, Face> byCorners = new LinkedHashMap<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            Vec inside = mean(cells.get(cell).stream().map(SampleMeshes::mean).toList());
            for (List<Vec> corners : cells.get(cell)) {
                Face face = new Face(outwards(corners, inside), cell, -1);
                byCorners.merge(
                        Set.copyOf(corners),
                        face,
                        (first, second) -> new Face(first.corners, first.owner, second.owner));
            }
        }
        List<Face> faces = new ArrayList<>(byCorners.values());
        faces.sort(Comparator.comparingInt(Face::patch)
                .thenComparingInt(Face::owner)
                .thenComparingInt(Face::neighbour));
        Map<Vec, Integer> numbers = new HashMap<>();
        DoubleStream.Builder points = DoubleStream.builder();
        int[] facePoints = faces.stream()
                .flatMap(face -> face.corners.stream())
                .mapToInt(point -> numbers.computeIfAbsent(point, fresh -> {
                    points.add(fresh.x()).add(fresh.y()).add(fresh.z());
                    return numbers.size();
                }))
                .toArray();
        int[] faceStart = IntStream.concat(IntStream.of(0), faces.stream().mapToInt(face -> face.corners.size()))
                .toArray();
        Arrays.parallelPrefix(faceStart, Integer::sum);
        int[] neighbour = faces.stream()
                .mapToInt(Face::neighbour)
                .filter(cell -> cell >= 0)
                .toArray();
        List<Patch> patches = new ArrayList<>();
        for (String name : List.of("left", "right", "walls")) {
            int size = (int) faces.stream()
                    .filter(face -> face.patch() == patches.size())
                    .count();
            int start = patches.isEmpty()
                    ? neighbour.length
                    : patches.get(patches.size() - 1).end();
            patches.add(new Patch(
                    name, "patch", start, size, name.equals("walls") ? List.of() : List.of("ends"), Map.of()));
        }
        int[] owner = faces.stream().mapToInt(Face::owner).toArray();
        return new PolyMesh(points.build().toArray(), faceStart, facePoints, owner, neighbour, patches);
    }

    private static List<Vec> outwards(List<Vec> corners, Vec inside) {
        Vec normal = corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
        List<Vec> ordered = new ArrayList<>(corners);
        if (normal.dot(corners.get(0).minus(inside)) < 0) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    private static Vec mean(List<Vec> points) {
        return points.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / points.size());
    }
}
