package org.rholent.solver.front;

import java.util.Map;
import java.util.function.Consumer;
import org.rholent.io.Location;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;

/** Reads what earlier releases of LENT named otherwise or did not ask for, and reports each assumption. */
final class OldSettings {
    /** Old words, and today's. One counts only where today's is valid. */
    private static final Map<String, String> WORDS = Map.of(
            "triSurfaceMeshCalculator", "triSurfaceMesh",
            "timeStepReconstruction", "timeStepInterval",
            "maxAverageNormalAngle", "averageNormalAngle",
            "Sphere", "sphere",
            "Circle", "circle",
            "Ellipsoid", "ellipsoid",
            "Ellipse", "ellipse",
            "Plane", "plane",
            "explicitDiffusion", "triangleInCell");

    /** Today's keys, and the old ones. */
    private static final Map<String, String> KEYS = Map.of("value", "reconstructionInterval", "centre", "center");

    /** What stands in for a missing entry. */
    private static final Map<String, String> ASSUMED = Map.of(
            "frontSmoother", " { smooth pointsAndEdges; nSweeps 3; relaxFactor 0.33; }",
            "frontMotionSolver", " { type Euler; cellToVertexInterpolation cellPoint; }",
            "cellToVertexInterpolation", " cellPoint;",
            "surfaceTensionForceModel",
                    " { type CSF; curvatureModel { type compactDivGrad; distanceCorrection sphere; } }",
            "curvatureModel", " { type compactDivGrad; distanceCorrection sphere; }",
            "distanceCorrection", " sphere;",
            "normalCalculator", " { type parabolaFitting; }",
            "frontToMeshTransfer", " { type triangleInCell; }");

    /** The name of the volume fraction field, to which several entries refer. */
    final String alphaName;

    private final Consumer<String> notes;

    OldSettings(String alphaName, Consumer<String> notes) {
        this.alphaName = alphaName;
        this.notes = notes;
    }

    void note(Location location, String assumption) {
        notes.accept(location + ": " + assumption);
    }

    Dictionary dict(Dictionary parent, String key) {
        return holder(parent, key).dict(key);
    }

    /** The dictionary itself, or one with the assumed entry if that is missing. */
    private Dictionary holder(Dictionary settings, String key) {
        String assumed = ASSUMED.get(key);
        // findDict refuses a key that a wrong letter case or a missing semicolon hides.
        if (assumed == null || settings.has(key) || settings.findDict(key) != null) {
            return settings;
        }
        note(settings.location(), "no " + key + "; assuming '" + key + assumed + "'");
        return Dictionary.parse(key + assumed, settings.location().file());
    }

    /** The key under which the dictionary holds what is called {@code key} today. */
    String key(Dictionary settings, String key) {
        String old = KEYS.get(key);
        if (old == null || settings.has(key) || !settings.has(old)) {
            return key;
        }
        note(settings.entry(old).location(), "taking the old key '" + old + "' as '" + key + "'");
        return old;
    }

    <T> T choice(Dictionary parent, String key, String what, Map<String, T> table) {
        Dictionary settings = holder(parent, key);
        Entry entry = settings.entry(key);
        String word = entry.value().word();
        String today = WORDS.get(word);
        T chosen = today == null ? null : table.get(today);
        if (chosen == null) {
            return settings.choice(key, what, table);
        }
        note(entry.location(), "taking the old " + what + " '" + word + "' as '" + today + "'");
        return chosen;
    }
}
