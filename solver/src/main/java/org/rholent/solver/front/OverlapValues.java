package org.rholent.solver.front;

import java.util.function.IntFunction;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * A vector that is computed on demand from a cell's neighbours. A cell of the overlap lacks some of these, so its value is
 * fetched from the process that answers for it.
 */
final class OverlapValues implements IntFunction<Vec3> {
    private final FvMesh mesh;
    private final IntFunction<Vec3> formula;
    private final double[] fetched;

    OverlapValues(FvMesh mesh, IntFunction<Vec3> formula) {
        this.mesh = mesh;
        this.formula = formula;
        fetched = new double[mesh.cells > mesh.ownCells ? 3 * mesh.cells : 0];
    }

    /** Follows a change of the formula's inputs. All processes must do so together. */
    void fetch() {
        for (int[] border : mesh.cellHalo.sent) {
            mesh.workers.forEach(border.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    formula.apply(border[i]).store(fetched, border[i]);
                }
            });
        }
        mesh.cellHalo.exchange(fetched, 3);
    }

    @Override
    public Vec3 apply(int cell) {
        return cell < mesh.ownCells ? formula.apply(cell) : Vec3.at(fetched, cell);
    }
}
