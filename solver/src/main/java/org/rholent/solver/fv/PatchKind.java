package org.rholent.solver.fv;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.mesh.Patch;
import org.rholent.solver.subdomain.Subdomain;

/** What the mesh says of a patch. All but {@link #PLAIN} dictate the condition of every field. */
public enum PatchKind {
    PLAIN,
    SYMMETRY,

    /** A side of the slice that stands for an axisymmetric domain. */
    WEDGE,

    EMPTY,
    COUPLED,
    /** The outside of the overlap with other processes. */
    RIM;

    private static final Map<String, PatchKind> TYPES = new TreeMap<>(Map.of(
            "patch", PLAIN,
            "wall", PLAIN,
            "symmetry", SYMMETRY,
            "symmetryPlane", SYMMETRY,
            "wedge", WEDGE,
            "empty", EMPTY,
            "cyclic", COUPLED));

    static PatchKind of(Patch patch, Path source) {
        PatchKind kind = patch.type().equals(Subdomain.RIM) ? RIM : TYPES.get(patch.type());
        if (kind == null) {
            throw new InputException(
                    source,
                    "patch '" + patch.name() + "' has the type '" + patch.type() + "', which the solver does not have; "
                            + Spelling.hint(patch.type(), TYPES.keySet()));
        }
        return kind;
    }

    /** Whether the patch is an edge of the fluid. */
    public boolean isPhysical() {
        return this == PLAIN || this == SYMMETRY;
    }
}
