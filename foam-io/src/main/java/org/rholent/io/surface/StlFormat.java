package org.rholent.io.surface;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.rholent.io.InputException;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.EarClipper;
import org.rholent.io.internal.Output;
import org.rholent.io.internal.Source;

/** STL, as text and as binary. The order of the corners gives the orientation; the stored normal is not used. */
final class StlFormat {
    private static final int TITLE_BYTES = 80;
    private static final int HEADER_BYTES = TITLE_BYTES + 4;
    private static final int FACET_BYTES = 50;

    private StlFormat() {}

    static TriSurface read(Source source) {
        Cursor in = new Cursor(source, 0, source.size());
        if (source.size() == 0) {
            throw new InputException(source.file(), "the file is empty; write the surface again");
        }
        // Many binary files start with "solid" too. Text has no zero byte, and a count below 2^24 has one.
        boolean startsAsText = in.skip("solid");
        in.seek(TITLE_BYTES);
        long facets = in.raw(4, ByteOrder.LITTLE_ENDIAN) & 0xFFFFFFFFL;
        long needed = HEADER_BYTES + FACET_BYTES * facets;
        if (startsAsText && needed != source.size() && source.bytes().at(HEADER_BYTES - 1) != 0) {
            in.seek(0);
            return readText(in);
        }
        if (source.size() < needed) {
            throw new InputException(
                    source.file(),
                    "as text STL it should start with 'solid', and as binary STL it is too short for its count of"
                            + " facets; it is truncated or not STL, so write it again");
        }
        SurfaceBuilder surface = new SurfaceBuilder();
        for (long facet = 0; facet < facets; facet++) {
            in.raw(8, ByteOrder.LITTLE_ENDIAN);
            in.raw(4, ByteOrder.LITTLE_ENDIAN);
            surface.addTriangle(rawCorner(in, surface), rawCorner(in, surface), rawCorner(in, surface));
            in.raw(2, ByteOrder.LITTLE_ENDIAN);
        }
        return surface.build();
    }

    private static int rawCorner(Cursor in, SurfaceBuilder surface) {
        return surface.mergePoint(rawFloat(in), rawFloat(in), rawFloat(in), in);
    }

    private static float rawFloat(Cursor in) {
        return Float.intBitsToFloat((int) in.raw(4, ByteOrder.LITTLE_ENDIAN));
    }

    private static TriSurface readText(Cursor in) {
        SurfaceBuilder surface = new SurfaceBuilder();
        while (in.peek() >= 0) {
            expect(in, "solid");
            in.skipLine();
            while (!in.skip("endsolid")) {
                if (in.skip("color")) {
                    in.skipLine();
                } else if (in.skip("facet")) {
                    facet(in, surface);
                } else {
                    throw in.unexpected("'facet' or 'endsolid'");
                }
            }
            in.skipLine();
        }
        return surface.build();
    }

    private static void facet(Cursor in, SurfaceBuilder surface) {
        // Exporters write all sorts of things for the normal of a degenerate facet.
        for (int words = 0; !in.skip("outer"); words++) {
            if (words == 4 || in.word().isEmpty()) {
                throw in.unexpected("'outer loop'");
            }
        }
        expect(in, "loop");
        surface.addTriangle(corner(in, surface), corner(in, surface), corner(in, surface));
        expect(in, "endloop");
        expect(in, "endfacet");
    }

    private static int corner(Cursor in, SurfaceBuilder surface) {
        expect(in, "vertex");
        return surface.mergePoint(in.scalar(), in.scalar(), in.scalar(), in);
    }

    private static void expect(Cursor in, String word) {
        if (!in.skip(word)) {
            throw in.unexpected("'" + word + "'");
        }
    }

    static void write(TriSurface surface, Output out, boolean binary) throws IOException {
        if (binary) {
            out.text("rholent" + " ".repeat(TITLE_BYTES - "rholent".length())).rawInt(surface.triangleCount());
        } else {
            out.text("solid surface\n");
        }
        // A point is a corner of about six facets, and is turned into text once.
        String[] points = new String[binary ? 0 : surface.pointCount()];
        Arrays.setAll(points, point -> SurfaceBuilder.line(surface.points(), point));
        double[] normal = new double[3];
        for (int first = 0; first < surface.triangles().length; first += 3) {
            unitNormal(surface, first, normal);
            if (binary) {
                writeFloats(out, normal, 0);
                for (int i = first; i < first + 3; i++) {
                    writeFloats(out, surface.points(), surface.triangles()[i]);
                }
                out.text('\0').text('\0');
            } else {
                SurfaceBuilder.writeLine(out.text("  facet normal "), normal, 0);
                out.text("    outer loop\n");
                for (int i = first; i < first + 3; i++) {
                    out.text("      vertex ").text(points[surface.triangles()[i]]);
                }
                out.text("    endloop\n  endfacet\n");
            }
        }
        out.text(binary ? "" : "endsolid surface\n");
    }

    private static void writeFloats(Output out, double[] values, int vector) throws IOException {
        for (int i = 0; i < 3; i++) {
            out.rawFloat((float) values[3 * vector + i]);
        }
    }

    private static void unitNormal(TriSurface surface, int first, double[] normal) {
        int[] corners = surface.triangles();
        for (int axis = 0; axis < 3; axis++) {
            normal[axis] =
                    EarClipper.cross(surface.points(), corners[first], corners[first + 1], corners[first + 2], axis);
        }
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        for (int axis = 0; axis < 3; axis++) {
            // Seven digits are all that STL's normals are good for, and they print far faster than seventeen.
            normal[axis] = length > 0 && Double.isFinite(length) ? Math.rint(1e7 * normal[axis] / length) / 1e7 : 0;
        }
    }
}
