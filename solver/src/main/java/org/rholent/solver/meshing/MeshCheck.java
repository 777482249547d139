package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** Counts, validity and quality of a mesh, with the figures and limits of OpenFOAM's checkMesh. */
public final class MeshCheck {
    /** Cell types by their numbers of triangles and of quadrilaterals. */
    private static final Map<List<Integer>, String> CELL_TYPES = new LinkedHashMap<>();

    static {
        CELL_TYPES.put(List.of(0, 6), "hexahedra:");
        CELL_TYPES.put(List.of(2, 3), "prisms:");
        CELL_TYPES.put(List.of(2, 4), "wedges:");
        CELL_TYPES.put(List.of(4, 1), "pyramids:");
        CELL_TYPES.put(List.of(2, 2), "tet wedges:");
        CELL_TYPES.put(List.of(4, 0), "tetrahedra:");
    }

    private MeshCheck() {}

    /** The lines of the report. The last is "Mesh OK." or "Failed N mesh checks." */
    public static List<String> report(PolyMesh mesh, List<Zone> zones, int digits) {
        CheckReport report = new CheckReport(digits);
        Adjacency cellFaces = Adjacency.cellFaces(mesh);
        MeshGeometry geometry = MeshGeometry.of(mesh);
        report.heading("Mesh stats");
        report.note("points:           %s", mesh.pointCount());
        report.note("faces:            %s", mesh.faceCount());
        report.note("internal faces:   %s", mesh.internalFaceCount());
        report.note("cells:            %s", mesh.cellCount());
        report.note("faces per cell:   %s", cellFaces.items().length / Math.max(1.0, mesh.cellCount()));
        report.note("boundary patches: %s", mesh.patches().size());
        report.note("point zones:      %s", ofKind(zones, Zone.Kind.POINT).size());
        report.note("face zones:       %s", ofKind(zones, Zone.Kind.FACE).size());
        report.note("cell zones:       %s", ofKind(zones, Zone.Kind.CELL).size());
        countCellTypes(mesh, cellFaces, report);
        new TopologyCheck(mesh, cellFaces, report).run();
        describeZones(mesh, geometry, ofKind(zones, Zone.Kind.CELL), report);
        new GeometryCheck(mesh, geometry, report).run();
        return report.finish();
    }

    private static List<Zone> ofKind(List<Zone> zones, Zone.Kind kind) {
        return zones.stream().filter(zone -> zone.kind() == kind).toList();
    }

    private static void countCellTypes(PolyMesh mesh, Adjacency cellFaces, CheckReport report) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        CELL_TYPES.values().forEach(type -> counts.put(type, 0));
        counts.put("polyhedra:", 0);
        Map<Integer, Integer> polyhedra = new TreeMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int faces = cellFaces.start()[cell + 1] - cellFaces.start()[cell];
            int triangles = 0;
            int quads = 0;
            for (int i = cellFaces.start()[cell]; i < cellFaces.start()[cell + 1]; i++) {
                int face = cellFaces.items()[i];
                int size = mesh.faceStart()[face + 1] - mesh.faceStart()[face];
                triangles += size == 3 ? 1 : 0;
                quads += size == 4 ? 1 : 0;
            }
            String type = triangles + quads == faces ? CELL_TYPES.get(List.of(triangles, quads)) : null;
            counts.merge(type == null ? "polyhedra:" : type, 1, Integer::sum);
            if (type == null) {
                polyhedra.merge(faces, 1, Integer::sum);
            }
        }
        report.heading("Overall number of cells of each type:");
        counts.forEach((type, count) -> report.note("%-14s %s", type, count));
        polyhedra.forEach((faces, count) -> report.note("    with %s faces: %s", faces, count));
    }

    private static void describeZones(PolyMesh mesh, MeshGeometry geometry, List<Zone> zones, CheckReport report) {
        if (zones.isEmpty()) {
            return;
        }
        Adjacency cellPoints = Adjacency.cellPoints(mesh);
        String row = "%-19s %-12s %-12s %-12s %s %s";
        report.heading("Checking cell zones...");
        report.note(row, "CellZone", "Cells", "Points", "Volume", "Bounding", "box");
        zones.forEach(zone -> {
            int[] cells = zone.labels();
            BitSet points = new BitSet();
            for (int cell : cells) {
                Arrays.stream(
                                cellPoints.items(),
                                cellPoints.start()[cell],
                                cellPoints.start()[cell + 1])
                        .forEach(points::set);
            }
            double volume = Arrays.stream(cells)
                    .mapToDouble(cell -> geometry.cellVolumes()[cell])
                    .sum();
            Box box = Box.around(mesh.points(), points.stream().toArray());
            report.note(row, zone.name(), cells.length, points.cardinality(), volume, box.min(), box.max());
        });
    }
}
