package org.rholent.solver.meshing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** OpenFOAM's cell models: each one's faces, anticlockwise from outside, the face that a cell is read from first. */
enum CellShape {
    HEX("0321 0473 1265 0154 3762 4567"),
    PRISM("021 345 0352 1254 0143"),
    WEDGE("021 3456 036 1254 0143 0652"),
    PYRAMID("0321 043 342 124 014"),
    TET_WEDGE("021 013 0342 1243"),
    TET("021 123 032 013");

    private final String model;

    CellShape(String model) {
        this.model = model;
    }

    /** The same faces, each started at the point where its model starts it; null if they fit no model. */
    static int @Nullable [][] standardise(List<int[]> faces) {
        for (CellShape shape : values()) {
            int[][] fitted = shape.fit(faces);
            if (fitted != null) {
                return fitted;
            }
        }
        return null;
    }

    /** Lays the model's first face on the first face of its size, turning it until the rest follows. */
    int @Nullable [][] fit(List<int[]> faces) {
        List<int[]> pattern = Arrays.stream(model.split(" "))
                .map(face -> face.chars().map(digit -> digit - '0').toArray())
                .toList();
        int seed = 0;
        while (seed < faces.size() && faces.get(seed).length != pattern.get(0).length) {
            seed++;
        }
        if (faces.size() != pattern.size() || seed == faces.size()) {
            return null;
        }
        int[] first = faces.get(seed);
        for (int turn = 0; turn < first.length; turn++) {
            int[][] fitted = spread(pattern, faces, first[turn], first[(turn + 1) % first.length]);
            if (fitted != null) {
                return fitted;
            }
        }
        return null;
    }

    /** An edge that is known in both model and cell pairs the faces on its left, and so makes their edges known. */
    private static int @Nullable [][] spread(List<int[]> pattern, List<int[]> faces, int from, int to) {
        int[][] fitted = new int[faces.size()][];
        int[] labels = new int[Hex.CORNERS.length];
        Arrays.fill(labels, -1);
        labels[pattern.get(0)[0]] = from;
        labels[pattern.get(0)[1]] = to;
        Deque<int[]> edges = new ArrayDeque<>();
        edges.add(Arrays.copyOf(pattern.get(0), 2));
        while (!edges.isEmpty()) {
            int[] edge = edges.remove();
            int[] modelFace = pattern.get(leftOf(pattern, edge[0], edge[1]));
            int index = leftOf(faces, labels[edge[0]], labels[edge[1]]);
            if (index < 0 || faces.get(index).length != modelFace.length) {
                return null;
            }
            if (fitted[index] != null) {
                continue;
            }
            int[] face = faces.get(index);
            int shift = position(face, labels[edge[0]]) - position(modelFace, edge[0]);
            fitted[index] = startedAt(face, Math.floorMod(shift, face.length));
            for (int i = 0; i < face.length; i++) {
                if (labels[modelFace[i]] >= 0 && labels[modelFace[i]] != fitted[index][i]) {
                    return null;
                }
                labels[modelFace[i]] = fitted[index][i];
                edges.add(new int[] {modelFace[(i + 1) % face.length], modelFace[i]});
            }
        }
        return Arrays.asList(fitted).contains(null) ? null : fitted;
    }

    private static int leftOf(List<int[]> faces, int from, int to) {
        for (int index = 0; index < faces.size(); index++) {
            int[] face = faces.get(index);
            int at = position(face, from);
            if (at >= 0 && face[(at + 1) % face.length] == to) {
                return index;
            }
        }
        return -1;
    }

    static int position(int[] face, int point) {
        int at = face.length - 1;
        while (at >= 0 && face[at] != point) {
            at--;
        }
        return at;
    }

    static int[] startedAt(int[] face, int start) {
        int[] turned = new int[face.length];
        Arrays.setAll(turned, i -> face[(start + i) % face.length]);
        return turned;
    }
}
