package org.rholent.solver.benchmark;

import java.nio.file.Path;
import java.util.SplittableRandom;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.meshing.BlockMesh;
import org.rholent.solver.parallel.Workers;

/** The unit cube, with enough hexahedra that no kernel's data fits a cache. */
public final class Cube {
    private static final int SIDE = 100;
    public static final int CELLS = SIDE * SIDE * SIDE;

    private Cube() {}

    public static FvMesh mesh() {
        Path name = Path.of("blockMeshDict");
        String blocks = "vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));"
                + " blocks (hex (0 1 2 3 4 5 6 7) (" + SIDE + " " + SIDE + " " + SIDE + ") simpleGrading (1 1 1));"
                + " defaultPatch { name walls; type wall; }";
        return new FvMesh(BlockMesh.build(Dictionary.parse(blocks, name)), name, new Workers(1));
    }

    /** Numbers from 1 to 2, the same in every run. */
    public static double[] noise(int count) {
        return new SplittableRandom(count).doubles(count, 1, 2).toArray();
    }
}
