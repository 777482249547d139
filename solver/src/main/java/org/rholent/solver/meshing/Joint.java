package org.rholent.solver.meshing;

/** Two blocks' sides that share their vertices, as grids in which equal indices mean the same place. */
record Joint(Side lower, Side.Grid lowerGrid, Side upper, Side.Grid upperGrid) {

    /** Joins a side to the one of a later block. */
    static Joint of(Side lower, Side upper) {
        int[] ours = lower.vertices();
        int[] theirs = upper.vertices();
        Side.Grid lowerGrid = lower.grid(0, 1);
        for (int origin = 0; origin < 4; origin++) {
            boolean opposed = true;
            for (int corner = 0; corner < 4; corner++) {
                opposed &= ours[corner] == theirs[(origin + 4 - corner) % 4];
            }
            if (opposed) {
                return matched(new Joint(lower, lowerGrid, upper, upper.grid(origin, 3)));
            }
        }
        throw upper.block()
                .error("this block overlaps the one on line " + lower.block().line() + " at the side "
                        + Side.describe(theirs) + "; check the order of both blocks' vertices");
    }

    private static Joint matched(Joint joint) {
        Side.Grid lower = joint.lowerGrid;
        Side.Grid upper = joint.upperGrid;
        if (lower.uCells() != upper.uCells() || lower.vCells() != upper.vCells()) {
            throw joint.upper
                    .block()
                    .error("the side " + Side.describe(joint.upper.vertices()) + " has " + upper.uCells() + " x "
                            + upper.vCells() + " cells here, but " + lower.uCells() + " x " + lower.vCells()
                            + " in the block on line " + joint.lower.block().line() + "; make them equal");
        }
        return joint;
    }
}
