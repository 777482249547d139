package org.rholent.io.surface;

import java.io.IOException;
import org.rholent.io.internal.Output;

/** Writes a surface as legacy VTK polydata. */
final class VtkWriter {
    private VtkWriter() {}

    static void write(TriSurface surface, Output out, boolean binary) throws IOException {
        out.text("# vtk DataFile Version 2.0\nsurface\n" + (binary ? "BINARY" : "ASCII") + "\nDATASET POLYDATA\n");
        out.text("POINTS " + surface.pointCount() + " double\n");
        if (binary) {
            for (double coordinate : surface.points()) {
                out.rawDouble(coordinate);
            }
            out.text('\n');
        } else {
            for (int point = 0; point < surface.pointCount(); point++) {
                SurfaceBuilder.writeLine(out, surface.points(), point);
            }
        }
        out.text("POLYGONS " + surface.triangleCount() + " " + 4L * surface.triangleCount() + "\n");
        int[] corners = surface.triangles();
        for (int i = 0; i < corners.length; i++) {
            if (binary) {
                if (i % 3 == 0) {
                    out.rawInt(3);
                }
                out.rawInt(corners[i]);
            } else {
                out.text(i % 3 == 0 ? "3 " : "").decimal(corners[i]).text(i % 3 == 2 ? '\n' : ' ');
            }
        }
        out.text(binary ? "\n" : "");
    }
}
