package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Lists the blocks' faces in OpenFOAM's order: the internal ones by owner and then neighbour, patches side by side. */
final class BlockFaces {
    private final BlockLayout layout;
    private final int[] pointNumbers;
    private final FaceList faces;

    private BlockFaces(BlockLayout layout, int[] pointNumbers) {
        this.layout = layout;
        this.pointNumbers = pointNumbers;
        int boundary = 0;
        for (Side side : layout.outerSides()) {
            boundary += side.grid().uCells() * side.grid().vCells();
        }
        int internal = (6 * layout.lastBlock().endCell() - boundary) / 2;
        faces = new FaceList(internal + boundary, internal);
    }

    static PolyMesh assemble(BlockLayout layout, List<BlockPatch> given, int[] pointNumbers, double[] points) {
        BlockFaces assembly = new BlockFaces(layout, pointNumbers);
        layout.blocks().forEach(assembly::addInternalFaces);
        List<Patch> patches = new ArrayList<>();
        for (BlockPatch patch : given) {
            int start = assembly.faces.count();
            patch.sides().forEach(assembly::addBoundaryFaces);
            patches.add(patch.at(start, assembly.faces.count() - start));
        }
        return assembly.faces.toMesh(points, patches);
    }

    private void addInternalFaces(Block block) {
        BlockCells cells = new BlockCells(block, pointNumbers);
        Crossing[] crossings = crossings(block);
        int next = 0;
        for (int k = 0; k < block.cells(2); k++) {
            for (int j = 0; j < block.cells(1); j++) {
                for (int i = 0; i < block.cells(0); i++) {
                    int cell = addFacesWithin(block, cells, i, j, k);
                    for (; next < crossings.length && crossings[next].owner == cell; next++) {
                        addInternal(cells.face(crossings[next].side), cell, crossings[next].neighbour);
                    }
                }
            }
        }
    }

    private int addFacesWithin(Block block, BlockCells cells, int i, int j, int k) {
        int cell = block.cell(i, j, k);
        cells.moveTo(i, j, k);
        if (i + 1 < block.cells(0)) {
            addInternal(cells.face(1), cell, block.cell(i + 1, j, k));
        }
        if (j + 1 < block.cells(1)) {
            addInternal(cells.face(3), cell, block.cell(i, j + 1, k));
        }
        if (k + 1 < block.cells(2)) {
            addInternal(cells.face(5), cell, block.cell(i, j, k + 1));
        }
        return cell;
    }

    /** A face between a cell and one of a later block. */
    private record Crossing(int owner, int neighbour, int side) implements Comparable<Crossing> {
        @Override
        public int compareTo(Crossing other) {
            return owner != other.owner ? owner - other.owner : neighbour - other.neighbour;
        }
    }

    private Crossing[] crossings(Block block) {
        List<Crossing> crossings = new ArrayList<>();
        for (Joint joint : layout.joints()) {
            if (!joint.lower().block().equals(block)) {
                continue;
            }
            for (int v = 0; v < joint.lowerGrid().vCells(); v++) {
                for (int u = 0; u < joint.lowerGrid().uCells(); u++) {
                    crossings.add(new Crossing(
                            joint.lowerGrid().cell(u, v),
                            joint.upperGrid().cell(u, v),
                            joint.lower().number()));
                }
            }
        }
        Crossing[] sorted = crossings.toArray(new Crossing[0]);
        Arrays.sort(sorted);
        return sorted;
    }

    private void addInternal(int[] face, int owner, int neighbour) {
        if (face.length > 0) {
            faces.addInternal(face, owner, neighbour);
        }
    }

    private void addBoundaryFaces(Side side) {
        BlockCells cells = new BlockCells(side.block(), pointNumbers);
        Side.Grid grid = side.grid();
        for (int v = 0; v < grid.vCells(); v++) {
            for (int u = 0; u < grid.uCells(); u++) {
                int[] at = side.block().indices(grid.cell(u, v));
                cells.moveTo(at[0], at[1], at[2]);
                int[] face = cells.face(side.number());
                if (face.length > 0) {
                    faces.addBoundary(face, grid.cell(u, v));
                }
            }
        }
    }
}
