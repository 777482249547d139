package org.rholent.convert.diff;

import java.util.List;
import java.util.stream.IntStream;
import org.rholent.convert.results.Domain;
import org.rholent.convert.results.PatchValues;
import org.rholent.io.field.Field;

/** A field's numbers inside a mesh and on each of its patches, where a point field and a 2D mesh's sides have none. */
final class Values {
    private final double[] internal;
    private final List<double[]> patches;

    Values(double[] internal, List<double[]> patches) {
        this.internal = internal;
        this.patches = patches;
    }

    double[] internal() {
        return internal;
    }

    List<double[]> patches() {
        return patches;
    }

    static Values of(Domain domain, Field field) {
        List<double[]> patches = IntStream.range(0, domain.mesh().patches().size())
                .mapToObj(patch -> has(domain, field, patch) ? PatchValues.of(domain, field, patch) : new double[0])
                .toList();
        return new Values(field.values(), patches);
    }

    static boolean has(Domain domain, Field field, int patch) {
        return field.support() != Field.Support.POINT
                && Domain.carriesValues(domain.mesh().patches().get(patch));
    }
}
