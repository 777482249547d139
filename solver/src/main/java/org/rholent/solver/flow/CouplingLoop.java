package org.rholent.solver.flow;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.solver.fv.ResidualControl;
import org.rholent.solver.legacy.OldForm;

/**
 * The {@code lentSC} dictionary, or the {@code PIMPLE} that came before it. What is missing of SAAMPLE's tests is filled
 * in so that counts end the loops, as they did in PIMPLE.
 */
record CouplingLoop(Dictionary settings, boolean old, Consumer<String> notes) {

    static CouplingLoop of(Dictionary fvSolution, Consumer<String> notes) {
        boolean old = !fvSolution.has("lentSC") && fvSolution.has("PIMPLE");
        if (old) {
            notes.accept(OldForm.PIMPLE.at(fvSolution.entry("PIMPLE").location()));
        }
        return new CouplingLoop(fvSolution.dict(old ? "PIMPLE" : "lentSC"), old, notes);
    }

    int count(String key, int otherwise, int least) {
        Value value = old ? inUnendedEntry(key) : null;
        int count = value != null ? value.label() : settings.label(key, otherwise);
        if (count < least) {
            throw (value != null ? value : settings.entry(key).value())
                    .error(key + " is " + count + "; make it at least " + least);
        }
        return count;
    }

    /** Finds a count in {@code nCorrectors 4 nNonOrthogonalCorrectors 0;}, which OpenFOAM once let pass. */
    private @Nullable Value inUnendedEntry(String key) {
        for (Entry entry : settings.entries()) {
            List<Value> values = entry.isDict() ? List.of() : entry.values();
            if (values.size() == 3 && values.get(0).isNumber() && values.get(1).isWord()) {
                if (entry.key().equals(key) || values.get(1).word().equals(key)) {
                    notes.accept(OldForm.MISSING_SEMICOLON.at(entry.location()));
                    return values.get(entry.key().equals(key) ? 0 : 2);
                }
            }
        }
        return null;
    }

    double fluxTolerance() {
        if (!settings.has("phiChangeTolerance")) {
            notes.accept(OldForm.NO_FLUX_TOLERANCE.at(settings.location()));
        }
        return settings.scalar("phiChangeTolerance", 0);
    }

    /** A tolerance without norm and type was for the linear solver's scaled residual, and means nothing for |b − Ax|. */
    ResidualControl residual(String field) {
        Entry entry = settings.dictOrEmpty("residualControl").find(field);
        if (entry != null
                && entry.isDict()
                && (entry.dict().has("norm") || entry.dict().has("resType"))) {
            return ResidualControl.read(entry.dict());
        }
        notes.accept(OldForm.NO_RESIDUAL_CONTROL.at(settings.location()));
        return new ResidualControl(0, ResidualControl.Norm.LARGEST, false);
    }
}
