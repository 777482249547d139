package org.rholent.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.meshing.SetFields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "setFields", description = "Set field values in the regions of setFieldsDict.")
final class SetFieldsCommand implements Callable<Integer> {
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
        SetFields.apply(foamCase, dictOption.read(foamCase, "setFieldsDict"), out::println, err::println);
        out.println("End");
        return ExitStatus.SUCCESS;
    }
}
