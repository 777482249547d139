package org.rholent.convert.results;

import org.jspecify.annotations.Nullable;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** A mesh with its geometry, which is computed when first needed. Times that share a mesh share this object. */
public final class Domain {
    private final PolyMesh mesh;
    private @Nullable MeshGeometry geometry;

    public Domain(PolyMesh mesh) {
        this.mesh = mesh;
    }

    public PolyMesh mesh() {
        return mesh;
    }

    public synchronized MeshGeometry geometry() {
        if (geometry == null) {
            geometry = MeshGeometry.of(mesh);
        }
        return geometry;
    }

    /** The number of the patch of this name, or -1. */
    public int patchNumber(@Nullable String name) {
        return mesh.patches().stream().map(Patch::name).toList().indexOf(name);
    }

    /** Whether fields have values on the patch: it has faces, and is not the front or back of a 2D mesh. */
    public static boolean carriesValues(Patch patch) {
        return patch.size() > 0 && !patch.type().equals("empty");
    }
}
