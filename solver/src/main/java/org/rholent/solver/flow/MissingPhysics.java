package org.rholent.solver.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;

/** Refuses, by name, a case that asks for physics which the solver would otherwise leave out in silence. */
final class MissingPhysics {
    private MissingPhysics() {}

    static void refuse(FoamCase foamCase, Application application) {
        if (application.solvesFlow()) {
            forceChecks(foamCase).forEach(Runnable::run);
        }
        if (application.startsFromAlpha()) {
            refuseSetFlow(foamCase);
        }
        refuseMeshMotion(foamCase);
    }

    /** This function object does not observe the flow, but makes it. */
    static void refuseSetFlow(FoamCase foamCase) {
        for (Entry entry : foamCase.dictionary("system/controlDict")
                .dictOrEmpty("functions")
                .entries()) {
            Entry type = entry.isDict() ? entry.dict().find("type") : null;
            if (type != null && type.text().equals("setFlow") && entry.dict().flag("enabled", true)) {
                throw type.error(
                        "the solver has no setFlow, which prescribes the velocity; put a steady one into U, or use lentAdvect with divFree");
            }
        }
    }

    /** All that a solver of the flow would have to leave out. */
    static List<InputException> ofFlow(FoamCase foamCase) {
        List<Runnable> checks = forceChecks(foamCase);
        checks.add(() -> refuseMeshMotion(foamCase));
        List<InputException> found = new ArrayList<>();
        for (Runnable check : checks) {
            try {
                check.run();
            } catch (InputException missing) {
                found.add(missing);
            }
        }
        return found;
    }

    private static List<Runnable> forceChecks(FoamCase foamCase) {
        List<Runnable> checks = new ArrayList<>();
        for (String file : List.of("constant/turbulenceProperties", "constant/momentumTransport")) {
            if (foamCase.has(file)) {
                checks.add(() -> refuseTurbulence(foamCase.dictionary(file)));
            }
        }
        for (String file :
                List.of("constant/fvOptions", "system/fvOptions", "constant/fvModels", "system/fvConstraints")) {
            checks.add(() -> refuseActiveEntries(foamCase, file, file.substring(file.indexOf('/') + 1)));
        }
        checks.add(() -> refuseActiveEntries(foamCase, "constant/MRFProperties", "rotating frames (MRF)"));
        return checks;
    }

    static void refuseNonNewtonian(Dictionary fluid) {
        Entry model = fluid.find("transportModel");
        if (model != null && !model.text().equals("Newtonian")) {
            throw model.error("the solver has no transport model '" + model.text() + "'; use Newtonian");
        }
    }

    private static void refuseMeshMotion(FoamCase foamCase) {
        if (foamCase.has("constant/dynamicMeshDict")) {
            Dictionary motion = foamCase.dictionary("constant/dynamicMeshDict");
            if (!motion.entries().isEmpty() && !motion.word("dynamicFvMesh", "").equals("staticFvMesh")) {
                Entry type = motion.find("dynamicFvMesh");
                throw new InputException(
                        type == null ? motion.location() : type.location(),
                        "the solver has no moving or adaptive mesh; set dynamicFvMesh to staticFvMesh, or remove the file");
            }
        }
    }

    private static void refuseTurbulence(Dictionary settings) {
        String type = settings.word("simulationType");
        if (!type.equals("laminar")) {
            throw settings.entry("simulationType")
                    .error("the solver has no turbulence model ('" + type + "'); set simulationType to laminar");
        }
        for (String key : List.of("laminarModel", "model")) {
            Entry model = settings.dictOrEmpty("laminar").find(key);
            if (model != null && !model.text().equals("Stokes")) {
                throw model.error("the solver has no laminar stress model '" + model.text() + "'; use Stokes");
            }
        }
    }

    private static void refuseActiveEntries(FoamCase foamCase, String file, String what) {
        if (!foamCase.has(file)) {
            return;
        }
        for (Entry entry : foamCase.dictionary(file).entries()) {
            if (entry.isDict()
                    && !entry.dict().entries().isEmpty()
                    && entry.dict().flag("active", true)) {
                if (entry.dict().word("type", "").toLowerCase(Locale.ROOT).contains("coded")) {
                    throw entry.error("the solver compiles no C++, so '" + entry.key() + "' would have no effect; if it"
                            + " shakes the fluid, put " + Gravity.OSCILLATION_HINT + ", and remove this entry");
                }
                throw entry.error("the solver has no " + what + ", so '" + entry.key() + "' would have no effect;"
                        + " remove it, or give it 'active no;'");
            }
        }
    }
}
