package org.rholent.io.mesh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A run of boundary faces.
 *
 * @param start the mesh's number for the patch's first face
 * @param groups the names under {@code inGroups}
 * @param properties all other entries, such as {@code neighbourPatch}, each value in OpenFOAM's syntax
 */
public record Patch(
        String name, String type, int start, int size, List<String> groups, Map<String, String> properties) {
    public Patch {
        groups = List.copyOf(groups);
        properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
    }

    public Patch(String name, String type, int start, int size) {
        this(name, type, start, size, List.of(), Map.of());
    }

    /** One past the patch's last face. */
    public int end() {
        return start + size;
    }
}
