package org.rholent.solver.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Parcel;

/**
 * Joins the triangles that each process has marched on its own faces. A vertex is known by the two nodes of the whole mesh
 * that it lies between. Faces are taken in the order of the whole mesh, so the front is numbered as in a serial run.
 */
final class MarchedPieces {
    private final FvMesh mesh;
    private final boolean alone;

    /** By vertex: the names of its two nodes. */
    private final DoubleStream.Builder edges = DoubleStream.builder();

    /** By marched face: its id, and how many vertices and corners there were before it. */
    private final IntStream.Builder faces = IntStream.builder();

    private record Edge(double from, double to) {}

    private static final class Piece {
        final double[] vertices;
        final int[] triangles;
        final double[] edges;
        final int[] faces;
        final int[] numbers;

        Piece(double[] message) {
            Parcel parcel = new Parcel(message);
            vertices = parcel.doubles();
            triangles = parcel.ints();
            edges = parcel.doubles();
            faces = parcel.ints();
            numbers = new int[vertices.length / 3];
        }
    }

    /** A piece's face, by its first entry in {@code faces}. */
    private record Face(Piece piece, int entry) {}

    MarchedPieces(FvMesh mesh) {
        this.mesh = mesh;
        alone = mesh.workers.communicator().size() == 1;
    }

    void beginFace(int face, int vertexCount, int cornerCount) {
        if (!alone) {
            faces.add(mesh.subdomain.faceId(face)).add(vertexCount).add(cornerCount);
        }
    }

    /** Nodes are the slots, and then the mesh points. */
    void addVertex(int fromNode, int toNode) {
        if (!alone) {
            edges.add(Math.min(name(fromNode), name(toNode))).add(Math.max(name(fromNode), name(toNode)));
        }
    }

    private double name(int node) {
        if (node < mesh.cells) {
            return 3.0 * mesh.subdomain.cellId(node);
        }
        return node < mesh.slots
                ? 3.0 * mesh.subdomain.faceId(node - mesh.cells + mesh.internalFaces) + 1
                : 3.0 * mesh.subdomain.pointId(node - mesh.slots) + 2;
    }

    /** The whole front, given this process's share. */
    Front join(double[] vertices, int[] triangles) {
        if (alone) {
            return new Front(vertices, triangles);
        }
        Parcel own = new Parcel();
        own.put(vertices);
        own.put(triangles);
        own.put(edges.build().toArray());
        own.put(faces.add(-1)
                .add(vertices.length / 3)
                .add(triangles.length)
                .build()
                .toArray());
        List<Face> all = new ArrayList<>();
        for (double[] message : mesh.workers.communicator().gather(own.message())) {
            Piece piece = new Piece(message);
            for (int entry = 0; entry + 3 < piece.faces.length; entry += 3) {
                all.add(new Face(piece, entry));
            }
        }
        all.sort(Comparator.comparingInt(face -> face.piece.faces[face.entry]));
        return inOrder(all);
    }

    private static Front inOrder(List<Face> all) {
        Map<Edge, Integer> numbers = new HashMap<>();
        DoubleStream.Builder vertices = DoubleStream.builder();
        IntStream.Builder triangles = IntStream.builder();
        for (Face face : all) {
            Piece piece = face.piece;
            for (int vertex = piece.faces[face.entry + 1]; vertex < piece.faces[face.entry + 4]; vertex++) {
                Vec3 position = Vec3.at(piece.vertices, vertex);
                piece.numbers[vertex] = numbers.computeIfAbsent(
                        new Edge(piece.edges[2 * vertex], piece.edges[2 * vertex + 1]), unused -> {
                            vertices.add(position.x()).add(position.y()).add(position.z());
                            return numbers.size();
                        });
            }
            for (int corner = piece.faces[face.entry + 2]; corner < piece.faces[face.entry + 5]; corner++) {
                triangles.add(piece.numbers[piece.triangles[corner]]);
            }
        }
        return new Front(vertices.build().toArray(), triangles.build().toArray());
    }
}
