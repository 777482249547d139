package org.rholent.solver.legacy;

import org.rholent.io.Location;

/** The forms of older cases outside {@code lentSolution}, each with what is assumed for it. */
public enum OldForm {
    BLOCK_MESH_FIELDS("0.org_blockMesh", "the initial fields, as the mesh is blockMesh's"),
    POLY_MESH_FIELDS("0.org_polyMesh", "the initial fields, as the mesh is not blockMesh's"),
    MARKER_FIELD("markerField or alpha1", "the first phase's alpha, which is written under today's name"),
    FRONT_FOLDER("front/front.stl", "the initial front, as constant/front.stl is not there"),
    BLOCK_MESH_PLACE("constant/polyMesh/blockMeshDict", "system/blockMeshDict"),
    MESH_LEFTOVER("a neighbour file without points, faces or owner", "no mesh, so blockMesh makes one"),
    NUMBERED_PHASES("phase1 and phase2 without phases", "phases (water air), with phase1 as water"),
    CURVATURE_APPLICATION("lentTestCurvatureModel", "lentTestCurvature"),
    INTERFACE_COURANT("maxMarkerFieldCo or maxHeavisideCo", "maxAlphaCo"),
    BARE_VELOCITY("a velocity field as a function object's type", "a divFree function object with that field"),
    DEFORMATION_NAME("deformation2d", "deformation2D"),
    MASS_FLUX_NAME("div(rho*phi,U)", "div(rhoPhi,U)"),
    BARE_GAUSS("the gradient scheme Gauss alone", "Gauss linear"),

    PIMPLE("PIMPLE", "lentSC"),
    MISSING_SEMICOLON("a count in PIMPLE without its semicolon", "ending with its line"),
    NO_RESIDUAL_CONTROL(
            "no residualControl with norm and resType", "always solving, to the tolerance of the linear solver"),
    NO_FLUX_TOLERANCE("no phiChangeTolerance", "taking all nOuterCorrectors"),
    NO_SOLVER("no solver for pcorr or U", "the tolerances of the last p_rgh correction, without relTol");

    /** What the case has. */
    public final String form;

    /** What that is taken as. */
    public final String meaning;

    OldForm(String form, String meaning) {
        this.form = form;
        this.meaning = meaning;
    }

    /** The line for the log. */
    public String at(Location place) {
        return place + ": " + form + " -> " + meaning;
    }
}
