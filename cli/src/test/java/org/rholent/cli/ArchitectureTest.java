package org.rholent.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.rholent");

    @Test
    void dataFlowsOneWayThroughTheModules() {
        eachUsesOnlyThoseBefore("org.rholent.", List.of("grammar", "io", "solver", "convert", "cli"));
        eachUsesOnlyThoseBefore("org.rholent.", List.of("convert", "solver"));
    }

    @Test
    void theSolverIsLayered() {
        eachUsesOnlyThoseBefore(
                "org.rholent.solver.",
                List.of("meshing", "parallel", "subdomain", "linear", "fv", "front", "flow", "monitors"));
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.rholent.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    private static void eachUsesOnlyThoseBefore(String prefix, List<String> layers) {
        for (int i = 0; i < layers.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(prefix + layers.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.stream()
                            .skip(i + 1)
                            .map(layer -> prefix + layer + "..")
                            .toArray(String[]::new))
                    .check(PRODUCT);
        }
    }
}
