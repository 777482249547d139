package org.rholent.solver.flow;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.Schemes;

/** All that one of OpenFOAM's cases asks for and the solvers lack, found from its dictionaries alone. */
public final class CaseSurvey {
    /** From the name of a file in {@code constant}, as a pattern, to the physics that it sets up. */
    private static final Map<String, String> PHYSICS = new TreeMap<>(Map.of(
            "thermophysicalProperties.*", "compressibility and heat transfer",
            "regionProperties", "several coupled regions",
            "(chemistry|combustion)Properties.*", "reactions",
            "radiationProperties", "radiation",
            ".*[cC]loud.*Properties", "particles",
            "phaseProperties", "such phase systems; two fluids that do not mix go in transportProperties",
            "porosityProperties", "porous media",
            "mechanicalProperties", "solid mechanics"));

    private final FoamCase foamCase;
    private final List<InputException> found = new ArrayList<>();

    private CaseSurvey(FoamCase foamCase) {
        this.foamCase = foamCase;
    }

    /**
     * Each finding has its place and its cure.
     *
     * @param known whether the application is one of ours, and so reads only what it needs
     * @param fields the folder of the initial fields, if there is one
     */
    public static List<InputException> of(FoamCase foamCase, String application, boolean known, @Nullable Path fields) {
        CaseSurvey survey = new CaseSurvey(foamCase);
        if (!known) {
            survey.physicsFiles();
        }
        boolean singlePhase = application.equals(SinglePhaseSettings.APPLICATION);
        if (!singlePhase) {
            survey.found.addAll(MissingPhysics.ofFlow(foamCase));
            survey.attempt(() -> MissingPhysics.refuseSetFlow(foamCase));
            survey.attempt(survey::transportModels);
        }
        if (foamCase.has("system/fvSchemes")) {
            survey.attempt(() -> Schemes.checkFixedSchemes(foamCase.dictionary("system/fvSchemes")));
            if (singlePhase) {
                survey.attempt(() -> Schemes.readSinglePhase(foamCase.dictionary("system/fvSchemes"), note -> {}));
            } else if (known) {
                survey.attempt(() -> Schemes.read(foamCase.dictionary("system/fvSchemes"), note -> {}));
            }
        }
        if (fields != null) {
            for (String name : namesIn(fields)) {
                survey.attempt(() -> survey.patchTypes(fields.resolve(name), name, singlePhase || !known));
            }
        }
        return survey.found;
    }

    private void attempt(Runnable check) {
        try {
            check.run();
        } catch (InputException problem) {
            found.add(problem);
        }
    }

    private static List<String> namesIn(Path folder) {
        File[] files = folder.toFile().listFiles(File::isFile);
        return (files == null ? Stream.<File>empty() : Arrays.stream(files))
                .map(file -> file.getName().replaceFirst("\\.gz$", ""))
                .sorted()
                .toList();
    }

    private void physicsFiles() {
        Path constant = foamCase.folder().resolve("constant");
        PHYSICS.forEach((pattern, physics) -> namesIn(constant).stream()
                .filter(name -> name.matches(pattern))
                .limit(1)
                .forEach(name -> found.add(new InputException(constant.resolve(name), "no solver has " + physics))));
    }

    private void transportModels() {
        if (!foamCase.has("constant/transportProperties")) {
            return;
        }
        Dictionary transport = foamCase.dictionary("constant/transportProperties");
        List<Dictionary> fluids = new ArrayList<>(List.of(transport));
        transport.entries().stream().filter(Entry::isDict).map(Entry::dict).forEach(fluids::add);
        for (Dictionary fluid : fluids) {
            attempt(() -> MissingPhysics.refuseNonNewtonian(fluid));
        }
    }

    private void patchTypes(Path file, String name, boolean solvesP) {
        FieldRole role = roleOf(name, solvesP);
        if (role == null) {
            return;
        }
        List<String> seen = new ArrayList<>();
        for (Entry patch :
                foamCase.reader().read(file).dictOrEmpty("boundaryField").entries()) {
            String type = patch.isDict() ? patch.dict().word("type", "") : "";
            // setConstraintTypes has an entry for each kind of patch, named after it, whatever the mesh has.
            boolean standsBy = type.equals(patch.key()) || type.equals("processor") || type.equals("calculated");
            if (!type.isEmpty() && !standsBy && !role.allows(type) && !seen.contains(type)) {
                seen.add(type);
                found.add(patch.dict().entry("type").error("the solver has no patch type '" + type + "' for " + name));
            }
        }
    }

    private static @Nullable FieldRole roleOf(String name, boolean solvesP) {
        if (name.equals("U")) {
            return FieldRole.VELOCITY;
        }
        if (name.equals("p_rgh") || (name.equals("p") && solvesP)) {
            return FieldRole.PRESSURE;
        }
        return name.matches("alpha\\.[^.]+") ? FieldRole.FRACTION : null;
    }
}
