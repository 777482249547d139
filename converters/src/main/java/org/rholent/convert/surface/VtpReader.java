package org.rholent.convert.surface;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.rholent.convert.IntList;
import org.rholent.io.internal.EarClipper;
import org.rholent.io.surface.TriSurface;
import org.w3c.dom.Element;

/** Reads the polygons and triangle strips of all pieces of a {@code .vtp} file as triangles. */
final class VtpReader {
    private final VtkXmlFile xml;
    private final IntList triangles = new IntList(0);
    private double[] points = new double[0];

    private VtpReader(VtkXmlFile xml) {
        this.xml = xml;
    }

    static TriSurface read(Path file) {
        VtpReader reader = new VtpReader(new VtkXmlFile(file, "PolyData"));
        VtkXmlFile.below(reader.xml.root(), "Piece").forEach(reader::addPiece);
        return new TriSurface(reader.points, reader.triangles.toArray());
    }

    private void addPiece(Element piece) {
        int firstPoint = points.length / 3;
        for (Element section : VtkXmlFile.below(piece, "Points")) {
            for (Element array : VtkXmlFile.below(section, "DataArray")) {
                points = DoubleStream.concat(Arrays.stream(points), Arrays.stream(xml.numbers(array)))
                        .toArray();
            }
        }
        if (points.length != 3 * (firstPoint + xml.count(piece, "NumberOfPoints"))) {
            throw xml.damaged("its points do not match NumberOfPoints");
        }
        if (!Arrays.stream(points).allMatch(Double::isFinite)) {
            throw xml.damaged("a coordinate is not finite");
        }
        addCells(piece, "Polys", firstPoint);
        addCells(piece, "Strips", firstPoint);
    }

    private void addCells(Element piece, String kind, int firstPoint) {
        int count = xml.count(piece, "NumberOf" + kind);
        if (count == 0) {
            return;
        }
        double[] connectivity = array(piece, kind, "connectivity");
        double[] ends = array(piece, kind, "offsets");
        if (ends.length != count) {
            throw xml.damaged("its offsets do not match NumberOf" + kind);
        }
        int start = 0;
        for (double end : ends) {
            if (!(end >= start && end <= connectivity.length)) {
                throw xml.damaged("an offset of its " + kind + " is out of range");
            }
            int[] corners = Arrays.stream(connectivity, start, (int) end)
                    .mapToInt(point -> pointNumber(point, firstPoint))
                    .toArray();
            if (kind.equals("Strips")) {
                addStrip(corners);
            } else if (corners.length >= 3) {
                EarClipper.cut(points, corners, triangles::add);
            }
            start = (int) end;
        }
    }

    private int pointNumber(double inPiece, int firstPoint) {
        if (!(inPiece >= 0 && 3 * (firstPoint + inPiece) < points.length)) {
            throw xml.damaged("a cell names point " + (long) inPiece + ", which does not exist");
        }
        return firstPoint + (int) inPiece;
    }

    /** Every second triangle of a strip runs the other way round. */
    private void addStrip(int[] corners) {
        for (int i = 0; i + 2 < corners.length; i++) {
            triangles.add(corners[i + i % 2]);
            triangles.add(corners[i + 1 - i % 2]);
            triangles.add(corners[i + 2]);
        }
    }

    private double[] array(Element piece, String section, String name) {
        return VtkXmlFile.below(piece, section).stream()
                .flatMap(element -> VtkXmlFile.below(element, "DataArray").stream())
                .filter(array -> array.getAttribute("Name").equals(name))
                .findFirst()
                .map(xml::numbers)
                .orElseThrow(() -> xml.damaged("its " + section + " have no " + name));
    }
}
