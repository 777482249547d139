package org.rholent.solver.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.rholent.io.InputException;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.fv.Vec3;

/** Makes a front of a user's surface, whose triangles may be collapsed or disagree on which side is outside. */
public final class FrontImport {
    private FrontImport() {}

    public static Front of(TriSurface surface, Path file, Consumer<String> warnings) {
        if (!Arrays.stream(surface.points()).allMatch(Double::isFinite)) {
            throw new InputException(file, "the surface has a vertex that is nan or inf; export it again");
        }
        Front front = Front.withoutCollapsed(surface.points(), surface.triangles());
        boolean[] turned = minorityOrientation(front);
        int[] triangles = front.triangles.clone();
        int count = 0;
        for (int triangle = 0; triangle < turned.length; triangle++) {
            if (turned[triangle]) {
                triangles[3 * triangle + 1] = front.triangles[3 * triangle + 2];
                triangles[3 * triangle + 2] = front.triangles[3 * triangle + 1];
                count++;
            }
        }
        if (count > 0) {
            warnings.accept(file + ": " + count + " triangles face against their neighbours and were turned over");
            front = new Front(front.vertices, triangles);
        }
        if (front.isClosed(Vec3.ZERO) && front.volume(Vec3.ZERO) < 0) {
            warnings.accept(file + ": the normals point inwards, so the first phase is inside the surface");
        }
        return front;
    }

    /** Marks the triangles that face against the larger part, by area, of their sheet. */
    private static boolean[] minorityOrientation(Front front) {
        boolean[] turned = new boolean[front.triangleCount()];
        boolean[] seen = new boolean[turned.length];
        for (int seed = 0; seed < turned.length; seed++) {
            if (seen[seed]) {
                continue;
            }
            seen[seed] = true;
            List<Integer> sheet = new ArrayList<>(List.of(seed));
            double agreeingArea = 0;
            for (int i = 0; i < sheet.size(); i++) {
                int triangle = sheet.get(i);
                agreeingArea +=
                        (turned[triangle] ? -1 : 1) * front.areaVector(triangle).length();
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    boolean opposed = front.twin[corner] < 0;
                    int across = opposed ? parallelEdge(front, corner) : front.twin[corner];
                    if (across >= 0 && !seen[across / 3]) {
                        seen[across / 3] = true;
                        turned[across / 3] = turned[triangle] ^ opposed;
                        sheet.add(across / 3);
                    }
                }
            }
            for (int triangle : sheet) {
                turned[triangle] ^= agreeingArea < 0;
            }
        }
        return turned;
    }

    /** Another triangle's corner with the same edge in the same direction, or −1. */
    private static int parallelEdge(Front front, int corner) {
        int vertex = front.triangles[corner];
        for (int k = front.star.start[vertex]; k < front.star.start[vertex + 1]; k++) {
            int other = front.star.members[k];
            if (other != corner && front.triangles[Front.next(other)] == front.triangles[Front.next(corner)]) {
                return other;
            }
        }
        return -1;
    }
}
