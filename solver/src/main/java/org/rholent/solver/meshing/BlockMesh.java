package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** Builds the mesh that a blockMeshDict describes, with points, faces and cells numbered as OpenFOAM v1912 does. */
public final class BlockMesh {
    private BlockMesh() {}

    public static PolyMesh build(Dictionary blockMeshDict) {
        return build(blockMeshDict, warning -> {});
    }

    public static PolyMesh build(Dictionary blockMeshDict, Consumer<String> warnings) {
        refuseUnsupported(blockMeshDict);
        BlockLayout layout = new BlockLayout(blockMeshDict);
        CurvedEdges edges = new CurvedEdges(blockMeshDict, layout.vertices());
        edges.requireAllOn(layout.blocks());
        List<BlockPatch> patches = BlockPatch.readAll(blockMeshDict, layout);
        Vec scale = scale(blockMeshDict);

        double[] blockPoints = new double[3 * layout.lastBlock().endPoint()];
        for (Block block : layout.blocks()) {
            block.warnOfSurplus(warnings);
            BlockPoints.place(block, layout.vertices(), edges, blockPoints);
        }
        int[] pointNumbers = SharedPoints.number(layout, blockPoints);
        PolyMesh mesh = BlockFaces.assemble(layout, patches, pointNumbers, merged(blockPoints, pointNumbers, scale));
        CyclicPair.orderAll(mesh, patches);
        return mesh;
    }

    /** The cells of each zone that the blocks name, in the order of first mention. */
    public static List<Zone> cellZones(Dictionary blockMeshDict) {
        Map<String, int[]> zones = new LinkedHashMap<>();
        for (Block block : new BlockLayout(blockMeshDict).blocks()) {
            String zone = block.zone();
            if (zone != null) {
                IntStream earlier = Arrays.stream(zones.getOrDefault(zone, new int[0]));
                zones.put(
                        zone,
                        IntStream.concat(earlier, IntStream.range(block.firstCell(), block.endCell()))
                                .toArray());
            }
        }
        return zones.entrySet().stream()
                .map(zone -> new Zone(zone.getKey(), Zone.Kind.CELL, zone.getValue()))
                .toList();
    }

    private static void refuseUnsupported(Dictionary dictionary) {
        ItemReader pairs = ItemReader.ofOptional(dictionary, "mergePatchPairs");
        if (pairs.hasNext()) {
            throw pairs.next("a pair")
                    .error("mergePatchPairs is not supported; let the blocks share their vertices,"
                            + " or build this mesh with OpenFOAM's blockMesh");
        }
        ItemReader faces = ItemReader.ofOptional(dictionary, "faces");
        if (faces.hasNext()) {
            throw Vertices.projectionRefused(faces.next("a face"));
        }
        for (String key : List.of("prescale", "transform", "units")) {
            if (dictionary.has(key)) {
                throw dictionary
                        .entry(key)
                        .error("'" + key + "' is not supported; use 'scale', or apply it to the vertices");
            }
        }
    }

    private static Vec scale(Dictionary dictionary) {
        String key = dictionary.has("scale") ? "scale" : "convertToMeters";
        if (!dictionary.has(key)) {
            return new Vec(1, 1, 1);
        }
        Entry entry = dictionary.entry(key);
        boolean perAxis = entry.values().stream().anyMatch(Value::isList);
        Vec scale = perAxis ? Vec.of(dictionary.vector(key)) : new Vec(1, 1, 1).times(dictionary.scalar(key));
        if (!(scale.x() > 0 && scale.y() > 0 && scale.z() > 0)) {
            throw entry.error("the scale must be positive; use 1 for vertices in metres");
        }
        return scale;
    }

    /** Where blocks differ slightly about a shared point, the last one has its way. */
    private static double[] merged(double[] blockPoints, int[] pointNumbers, Vec scale) {
        double[] points = new double[3 * (Arrays.stream(pointNumbers).max().orElseThrow() + 1)];
        for (int point = 0; point < pointNumbers.length; point++) {
            for (int axis = 0; axis < 3; axis++) {
                points[3 * pointNumbers[point] + axis] = scale.component(axis) * blockPoints[3 * point + axis];
            }
        }
        return points;
    }
}
