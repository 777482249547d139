package org.rholent.solver.flow;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.legacy.OldForm;

/** The programs that take steps with a front: LENT's, and OpenFOAM's two whose cases ρLENT solves. */
public enum Application {
    FLOW("lentFoam"),
    INTER_FOAM("interFoam"),
    INTER_ISO_FOAM("interIsoFoam"),
    ADVECTION("lentAdvect"),
    ADVECTION_TEST("lentTestAdvection"),
    RECONSTRUCTION("lentReconstruct"),
    CURVATURE_TEST("lentTestCurvature");

    /** The program's name. */
    public final String word;

    Application(String word) {
        this.word = word;
    }

    /** The table from each name, old ones included, to its application. */
    public static Map<String, Application> byName() {
        Map<String, Application> table = new TreeMap<>();
        for (Application application : values()) {
            table.put(application.word, application);
        }
        table.put(OldForm.CURVATURE_APPLICATION.form, CURVATURE_TEST);
        return table;
    }

    /** Whether the case has only alpha, and neither a front nor {@code lentSolution}. */
    public boolean startsFromAlpha() {
        return this == INTER_FOAM || this == INTER_ISO_FOAM;
    }

    public boolean solvesFlow() {
        return this == FLOW || startsFromAlpha();
    }

    /** Whether a given velocity moves the front. */
    public boolean advects() {
        return this == ADVECTION || this == ADVECTION_TEST;
    }

    public static Application read(Dictionary controlDict, Consumer<String> notes) {
        Application application = controlDict.choice("application", "application", byName());
        if (!controlDict.word("application").equals(application.word)) {
            notes.accept(OldForm.CURVATURE_APPLICATION.at(
                    controlDict.entry("application").location()));
        }
        return application;
    }
}
