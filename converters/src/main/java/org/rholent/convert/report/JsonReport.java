package org.rholent.convert.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Locale;
import org.rholent.convert.diff.Comparison;
import org.rholent.convert.diff.Finding;
import org.rholent.convert.geometry.Vec;

/** A comparison as JSON, in which a number that is not finite is null. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Comparison comparison) {
        JsonObject root = new JsonObject();
        root.addProperty("candidate", comparison.candidate().toString());
        root.addProperty("reference", comparison.reference().toString());
        root.addProperty("passed", comparison.passed());
        JsonArray findings = new JsonArray();
        comparison.findings().forEach(finding -> findings.add(of(finding)));
        root.add("findings", findings);
        return new GsonBuilder().setPrettyPrinting().serializeNulls().create().toJson(root) + "\n";
    }

    private static JsonObject of(Finding finding) {
        JsonObject object = new JsonObject();
        object.addProperty("kind", finding.kind().name().toLowerCase(Locale.ROOT));
        object.addProperty("in", finding.group());
        object.add("time", number(finding.time()));
        object.addProperty("name", finding.name());
        object.addProperty("verdict", finding.verdict().word());
        Finding.Errors errors = finding.errors();
        if (errors != null) {
            object.add("l1", number(errors.l1()));
            object.add("l2", number(errors.l2()));
            object.add("largest", number(errors.max()));
            object.add("limit", number(errors.limit()));
            object.addProperty("worst", errors.worst());
            Vec position = errors.position();
            JsonArray coordinates = new JsonArray();
            for (int axis = 0; position != null && axis < 3; axis++) {
                coordinates.add(number(position.get(axis)));
            }
            object.add("position", position == null ? JsonNull.INSTANCE : coordinates);
        }
        object.addProperty("note", finding.note());
        return object;
    }

    private static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    }
}
