package org.rholent.solver.front;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * A front as it lies in the mesh: the cells of its vertices, its distance, and what its rim means. A rim is either a seam,
 * where a sheet that spans a period meets its own image, or a mirror: the front meets patches at a right angle.
 */
final class PlacedFront {
    /** Two ends of a seam agree to this share of a cell. */
    private static final double SEAM_GAP = 1e-4;

    /** A rim vertex lies on a patch from this share of the way from its cell's centre to the face. */
    private static final double ON_PATCH = 0.9;

    /** A rim edge of a 2D front lies in an empty plane if its cosine with the empty direction is below this. */
    private static final double IN_PLANE = 0.01;

    final Front front;
    final MeshSearch search;
    final FrontDistance distance;

    /** The cells of the vertices. */
    final Sites sites;

    /** The same corners with seams closed. Only its connectivity counts; lengths come from {@link #front}. */
    final Front joined;

    /** By vertex: the one that stands for it in {@link #joined}. */
    final int[] joinedVertex;

    private final boolean[] onWall;
    private final int[] wallVertices;

    /** By place in {@link #wallVertices}: the normals of up to three walls that the vertex lies on, then zeros. */
    private double[] wallNormals = new double[0];

    /** By place in {@link #wallVertices}: 1 if the vertex's cell has a patch that is no symmetry plane. */
    private double[] otherWalls = new double[0];

    PlacedFront(Front front, MeshSearch search) {
        this.front = front;
        this.search = search;
        search.periodicity.wrap(front);
        sites = new Sites(search, front.vertices);
        distance = new FrontDistance(front, search.periodicity, search.mesh);
        joinedVertex = IntStream.range(0, front.vertexCount()).toArray();
        joined = search.mesh.periods.isEmpty() ? front : closeSeams();
        onWall = ends(joined);
        wallVertices = IntStream.range(0, onWall.length).filter(this::isOnWall).toArray();
        findWalls();
    }

    /** Follows the vertices after they have moved. */
    void refit() {
        search.periodicity.wrap(front);
        sites.locate();
        findWalls();
        distance.refit();
    }

    /** By vertex of a connectivity: whether it is on the rim, the two empty planes of a 2D mesh aside. */
    private boolean[] ends(Front connectivity) {
        Vec3 empty = search.mesh.emptyDirection;
        boolean[] ends = new boolean[front.vertexCount()];
        for (int corner = 0; corner < connectivity.twin.length; corner++) {
            if (connectivity.twin[corner] < 0
                    && (empty.length() == 0 || Math.abs(ahead(corner).unit().dot(empty)) > IN_PLANE)) {
                ends[connectivity.triangles[corner]] = true;
                ends[connectivity.triangles[Front.next(corner)]] = true;
            }
        }
        return ends;
    }

    private Front closeSeams() {
        boolean[] ends = ends(front);
        int[] rim = IntStream.range(0, ends.length).filter(v -> ends[v]).toArray();
        for (int i = 0; i < rim.length; i++) {
            Vec3 position = front.vertex(rim[i]);
            double size = sites.size(rim[i]);
            double nearest = SEAM_GAP * size;
            for (int j = 0; j < i; j++) {
                Vec3 other = front.vertex(rim[j]);
                double gap = search.periodicity
                        .imageNear(other, position)
                        .minus(position)
                        .length();
                if (gap < nearest && other.minus(position).length() > size) {
                    nearest = gap;
                    joinedVertex[rim[i]] = joinedVertex[rim[j]];
                }
            }
        }
        return rim.length == 0
                ? front
                : new Front(
                        front.vertices,
                        Arrays.stream(front.triangles).map(v -> joinedVertex[v]).toArray());
    }

    /** The corners at a vertex are {@code joined.star.members[k]}, from this k up to {@link #starEnd}. */
    int starStart(int vertex) {
        return joined.star.start[joinedVertex[vertex]];
    }

    int starEnd(int vertex) {
        return joined.star.start[joinedVertex[vertex] + 1];
    }

    /** The edge from a corner to the next one of its triangle. */
    Vec3 ahead(int corner) {
        return front.corner(Front.next(corner)).minus(front.corner(corner));
    }

    /** The edge from a corner to the previous one of its triangle. */
    Vec3 behind(int corner) {
        return front.corner(Front.previous(corner)).minus(front.corner(corner));
    }

    boolean isOnWall(int vertex) {
        return onWall[joinedVertex[vertex]];
    }

    /** The mean of a vector at a vertex and its mirror images: its part along the empty planes and the vertex's walls. */
    Vec3 mirrored(int vertex, Vec3 vector) {
        Vec3 along = vector.without(search.mesh.emptyDirection);
        int place = isOnWall(vertex) ? Arrays.binarySearch(wallVertices, vertex) : -1;
        for (int wall = 0; wall < 3 && place >= 0; wall++) {
            along = along.without(Vec3.at(wallNormals, 3 * place + wall));
        }
        return along;
    }

    /** The normal of the first, second or third wall that a vertex lies on; zero if it has no such wall. */
    Vec3 wallNormal(int vertex, int wall) {
        int place = Arrays.binarySearch(wallVertices, vertex);
        return place < 0 ? Vec3.ZERO : Vec3.at(wallNormals, 3 * place + wall);
    }

    /** Whether a vertex lies on symmetry planes, and on no other patch. */
    boolean isOnMirrorsOnly(int vertex) {
        int place = Arrays.binarySearch(wallVertices, vertex);
        return place >= 0 && otherWalls[place] == 0 && wallNormal(vertex, 0).length() > 0;
    }

    private void findWalls() {
        FvMesh mesh = search.mesh;
        otherWalls = sites.sample(
                wallVertices, 1, (vertex, cell, result, index) -> result[index] = search.hasOnlyMirrors(cell) ? 0 : 1);
        wallNormals = sites.sample(wallVertices, 9, (vertex, cell, result, index) -> {
            int walls = 0;
            for (int link = mesh.linkStart[cell]; walls < 3 && link < mesh.linkStart[cell + 1]; link++) {
                int face = mesh.linkSide[link] >> 1;
                if (!mesh.joinsCells(face)
                        && search.reach(cell, search.offsetFrom(cell, front.vertex(vertex)), face) > ON_PATCH) {
                    mesh.normal(face).store(result, 3 * index + walls++);
                }
            }
        });
    }
}
