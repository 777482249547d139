package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.dict.Value;

/**
 * One {@code hex} of a blockMeshDict. Its points and cells are numbered with the first axis running fastest, after
 * those of the blocks before it. These point numbers are the ones before shared points are merged.
 */
final class Block {
    /** Keeps the four point labels of every face within one array. */
    private static final long MOST_CELLS = 100_000_000;

    private final Location location;
    private final int[] vertices;
    private final @Nullable String zone;
    private final int[] cells = new int[3];
    private final List<Grading> gradings = new ArrayList<>();
    private final int firstPoint;
    private final int firstCell;

    /** Reads {@code hex (vertices) [zone] (cells) [simpleGrading|edgeGrading] (ratios)}. */
    Block(ItemReader items, Vertices all, @Nullable Block previous) {
        Value shape = items.next("a block");
        location = shape.location();
        if (!shape.isWord() || !shape.word().equals("hex")) {
            throw shape.error("a block must start with 'hex'; write hex (8 vertices) (nx ny nz) simpleGrading (1 1 1)");
        }
        vertices = all.numbers(items.next("the block's vertices"));
        if (vertices.length < Hex.CORNERS.length) {
            throw error("a block needs 8 vertices, not " + vertices.length + "; repeat a vertex to collapse an edge");
        }
        zone = items.nextIsWord() ? items.next("a zone").word() : null;
        firstPoint = previous == null ? 0 : previous.endPoint();
        firstCell = previous == null ? 0 : previous.endCell();
        readCellCounts(items);
        if (items.nextIsWord()) {
            items.next("simpleGrading or edgeGrading");
        }
        readGradings(items.next("the block's grading, such as simpleGrading (1 1 1)"));
    }

    private void readCellCounts(ItemReader items) {
        boolean bracketed = items.nextIsList();
        ItemReader counts = bracketed ? new ItemReader(items.next("the numbers of cells")) : items;
        for (int axis = 0; axis < 3; axis++) {
            Value count = counts.next("three numbers of cells");
            cells[axis] = count.label();
            if (cells[axis] < 1) {
                throw count.error("a block cannot be " + cells[axis] + " cells wide; give at least 1");
            }
        }
        if (bracketed && counts.hasNext()) {
            throw counts.next("").error("too many numbers of cells; give three");
        }
        if (firstCell + (double) cells[0] * cells[1] * cells[2] > MOST_CELLS) {
            throw error("the mesh would have more than " + MOST_CELLS + " cells; use fewer");
        }
    }

    private void readGradings(Value list) {
        List<Value> given = list.items();
        if (given.size() != 1 && given.size() != 3 && given.size() != Hex.EDGES.length) {
            throw list.error("found " + given.size() + " gradings; give 3 (simpleGrading) or 12 (edgeGrading)");
        }
        for (int edge = 0; edge < Hex.EDGES.length; edge++) {
            Value value = given.get(edge * given.size() / Hex.EDGES.length);
            Grading grading = Grading.read(value);
            if (!grading.fits(cells[edge / 4])) {
                throw value.error("a section of this grading gets none of the " + cells[edge / 4]
                        + " cells; raise its share or the number of cells");
            }
            gradings.add(grading);
        }
    }

    InputException error(String problemAndCure) {
        return new InputException(location, problemAndCure);
    }

    /** OpenFOAM passes over any vertices after the eighth, and one of its tutorials has nine. */
    void warnOfSurplus(Consumer<String> warnings) {
        if (vertices.length > Hex.CORNERS.length) {
            warnings.accept(location + ": the block has " + vertices.length + " vertices; only the first 8 are used");
        }
    }

    int line() {
        return location.line();
    }

    int vertex(int corner) {
        return vertices[corner];
    }

    int[] sideVertices(int side) {
        return Hex.side(vertices, side);
    }

    @Nullable
    String zone() {
        return zone;
    }

    Grading grading(int edge) {
        return gradings.get(edge);
    }

    int cells(int axis) {
        return cells[axis];
    }

    int firstCell() {
        return firstCell;
    }

    int endCell() {
        return firstCell + cells[0] * cells[1] * cells[2];
    }

    int endPoint() {
        return point(cells[0], cells[1], cells[2]) + 1;
    }

    int point(int i, int j, int k) {
        return firstPoint + i + (cells[0] + 1) * (j + (cells[1] + 1) * k);
    }

    int cell(int i, int j, int k) {
        return firstCell + i + cells[0] * (j + cells[1] * k);
    }

    /** The i, j and k of one of this block's cells. */
    int[] indices(int cell) {
        int local = cell - firstCell;
        return new int[] {local % cells[0], local / cells[0] % cells[1], local / cells[0] / cells[1]};
    }

    /** What to add to the number of a cell's first point to get each of its corners. */
    int[] cornerOffsets() {
        return Arrays.stream(Hex.CORNERS)
                .mapToInt(corner -> point(corner[0], corner[1], corner[2]) - firstPoint)
                .toArray();
    }
}
