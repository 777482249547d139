package org.rholent.cli.study;

import java.util.Locale;

/** LENT's ways to mesh a template case. */
public enum MeshKind {
    BLOCK("blockMesh"),
    HEXREFINED("blockMesh"),
    CARTESIAN("cartesianMesh"),
    POLY("pMesh");

    /** The program that makes the mesh, or the one that it is refined from. */
    final String mesher;

    MeshKind(String mesher) {
        this.mesher = mesher;
    }

    boolean usesCfMesh() {
        return this == CARTESIAN || this == POLY;
    }

    String script() {
        return this + "Mesh.sh";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
