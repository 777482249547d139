package org.rholent.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.meshing.SetAlphaField;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "setAlphaField", description = "Set the volume fractions of the shape in setAlphaFieldDict.")
final class SetAlphaFieldCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseOption caseOption;

    @Mixin
    DictOption dictOption;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        FoamCase foamCase = FoamCase.open(caseOption.folder, err::println);
        double share = SetAlphaField.apply(foamCase, dictOption.read(foamCase, "setAlphaFieldDict"));
        out.println("Phase-1 volume fraction = " + Numbers.shortest(share));
        out.println("End");
        return ExitStatus.SUCCESS;
    }
}
