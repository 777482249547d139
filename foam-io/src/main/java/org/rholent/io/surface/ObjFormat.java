package org.rholent.io.surface;

import java.io.IOException;
import java.util.Arrays;
import org.rholent.io.InputException;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.Output;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.Typos;

/** Wavefront OBJ: its points and faces. Groups, textures and normals are passed over. */
final class ObjFormat {
    private ObjFormat() {}

    static TriSurface read(Source source) {
        Cursor in = new Cursor(source, 0, source.size());
        SurfaceBuilder surface = new SurfaceBuilder();
        boolean foreign = false;
        while (in.peek() >= 0) {
            if (in.skip("v")) {
                surface.addPoint(in.scalar(), in.scalar(), in.scalar(), in);
            } else if (in.skip("f")) {
                face(in, surface);
            } else {
                foreign |= in.peek() != '#';
            }
            in.skipLine();
        }
        if (foreign && surface.pointCount() == 0) {
            throw new InputException(
                    source.file(), "no line starts with 'v', so this is not an OBJ surface; check the file");
        }
        return surface.build();
    }

    private static void face(Cursor in, SurfaceBuilder surface) {
        int[] ring = new int[4];
        int size = 0;
        while (!in.atLineEnd() && in.peekRaw() != '#') {
            String corner = in.word();
            if (corner.equals("\\")) {
                in.skipLine();
                continue;
            }
            ring = size < ring.length ? ring : Arrays.copyOf(ring, 2 * size);
            try {
                int label =
                        Integer.parseInt(corner, 0, corner.contains("/") ? corner.indexOf('/') : corner.length(), 10);
                ring[size++] = label < 0 ? surface.pointCount() + label : label - 1;
            } catch (NumberFormatException malformed) {
                throw in.error(Typos.notANumber(corner, "a point's number"));
            }
        }
        surface.addPolygon(ring, 0, size, in);
    }

    static void write(TriSurface surface, Output out) throws IOException {
        for (int point = 0; point < surface.pointCount(); point++) {
            SurfaceBuilder.writeLine(out.text("v "), surface.points(), point);
        }
        int[] corners = surface.triangles();
        for (int i = 0; i < corners.length; i++) {
            out.text(i % 3 == 0 ? "f " : "").decimal(corners[i] + 1).text(i % 3 == 2 ? '\n' : ' ');
        }
    }
}
