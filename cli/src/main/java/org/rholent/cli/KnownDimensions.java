package org.rholent.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rholent.io.Dimensions;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;

/** The dimensions that fields and constants have wherever OpenFOAM uses their names. */
final class KnownDimensions {
    private static final Dimensions LENGTH = Dimensions.of(0, 1, 0, 0, 0);
    private static final Dimensions DENSITY = Dimensions.of(1, -3, 0, 0, 0);
    private static final Dimensions VISCOSITY = Dimensions.of(0, 2, -1, 0, 0);
    private static final Dimensions SPEED_SQUARED = Dimensions.of(0, 2, -2, 0, 0);
    private static final Dimensions MASS_FLUX = Dimensions.of(1, 0, -1, 0, 0);
    private static final List<Dimensions> PRESSURE = List.of(Dimensions.of(1, -1, -2, 0, 0), SPEED_SQUARED);

    /** By the name before any phase's suffix, as in {@code U.air}. */
    private static final Map<String, List<Dimensions>> FIELDS = Map.ofEntries(
            Map.entry("U", List.of(Dimensions.of(0, 1, -1, 0, 0))),
            Map.entry("p", PRESSURE),
            Map.entry("p_rgh", PRESSURE),
            Map.entry("alpha", List.of(Dimensions.NONE)),
            Map.entry("rho", List.of(DENSITY)),
            Map.entry("phi", List.of(Dimensions.of(0, 3, -1, 0, 0), MASS_FLUX)),
            Map.entry("T", List.of(Dimensions.of(0, 0, 0, 1, 0))),
            Map.entry("k", List.of(SPEED_SQUARED)),
            Map.entry("epsilon", List.of(Dimensions.of(0, 2, -3, 0, 0))),
            Map.entry("omega", List.of(Dimensions.of(0, 0, -1, 0, 0))),
            Map.entry("nut", List.of(VISCOSITY)),
            Map.entry("signedDistance", List.of(LENGTH)),
            Map.entry("pointSignedDistance", List.of(LENGTH)));

    private static final Map<String, Dimensions> TRANSPORT =
            Map.of("nu", VISCOSITY, "rho", DENSITY, "sigma", Dimensions.of(1, 0, -2, 0, 0));

    private KnownDimensions() {}

    static void checkField(String name, Dictionary field) {
        Value written = field.entry("dimensions").value();
        Dimensions dimensions = written.dimensions();
        List<Dimensions> allowed = FIELDS.get(name.contains(".") ? name.substring(0, name.indexOf('.')) : name);
        // Elsewhere the name phi also stands for the electric potential.
        boolean potential =
                name.equals("phi") && field.header().word("class", "").startsWith("vol");
        if (allowed != null && !potential && !allowed.contains(dimensions)) {
            throw written.error("'" + name + "' has the wrong dimensions " + dimensions + "; they should be "
                    + allowed.stream().map(Dimensions::toString).collect(Collectors.joining(" or ")));
        }
    }

    static void checkConstants(String fileName, Dictionary dict, Findings findings) {
        if (fileName.equals("g")) {
            findings.attempt(() -> checkGravity(dict.entry("dimensions").value()));
        } else if (fileName.equals("transportProperties")) {
            checkTransport(dict, findings);
        }
    }

    private static void checkGravity(Value written) {
        Dimensions acceleration = Dimensions.of(0, 1, -2, 0, 0);
        if (!written.dimensions().equals(acceleration)) {
            throw written.error(
                    "'g' has the wrong dimensions " + written.dimensions() + "; they should be " + acceleration);
        }
    }

    private static void checkTransport(Dictionary dict, Findings findings) {
        for (Entry entry : dict.entries()) {
            Dimensions expected = TRANSPORT.get(entry.key());
            if (entry.isDict()) {
                checkTransport(entry.dict(), findings);
            } else if (expected != null && entry.values().stream().anyMatch(Value::isDimensions)) {
                findings.attempt(() -> dict.dimensioned(entry.key(), expected));
            }
        }
    }
}
