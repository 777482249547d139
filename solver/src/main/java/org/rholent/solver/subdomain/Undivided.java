package org.rholent.solver.subdomain;

import org.rholent.io.cases.FoamCase;
import org.rholent.solver.parallel.RemoteHalo;

/** The subdomain of a serial run, which has all cells and no neighbours. */
interface Undivided extends Subdomain {
    @Override
    default FoamCase resultsOf(FoamCase foamCase) {
        return foamCase;
    }

    @Override
    default int ownCells() {
        return mesh().cellCount();
    }

    @Override
    default int allCells() {
        return mesh().cellCount();
    }

    @Override
    default RemoteHalo halo() {
        return RemoteHalo.NONE;
    }

    @Override
    default RemoteHalo pointHalo() {
        return RemoteHalo.NONE;
    }

    @Override
    default int pointId(int point) {
        return point;
    }
}
