package org.rholent.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rholent.convert.format.FormatConversion;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.cases.FoamCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "foamFormatConvert",
        description = "Rewrite a case's meshes and fields in place, in controlDict's format or the one given here.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class FoamFormatConvertCommand implements Callable<Integer> {
    private static final int ALL_DIGITS = 17;

    @Mixin
    Reporting user;

    @Mixin
    CaseOption caseOption;

    @Option(names = "-ascii", description = "Write text.")
    boolean ascii;

    @Option(names = "-binary", description = "Write binary.")
    boolean binary;

    @Option(names = "-gzip", description = "Compress.")
    boolean gzip;

    @Option(names = "-no-gzip", description = "Do not compress.")
    boolean noGzip;

    @Option(
            names = "-precision",
            paramLabel = "DIGITS",
            description = "Round text to so many digits (default: lose none).")
    int precision = ALL_DIGITS;

    @Mixin
    TimeChoice times;

    @Option(names = "-noConstant", description = "Leave the constant folder as it is.")
    boolean noConstant;

    /** For OpenFOAM's scripts; the constant folder is converted anyway. */
    @Option(names = "-constant", hidden = true)
    boolean constant;

    @Override
    public Integer call() {
        user.require(!(ascii && binary), "give -ascii or -binary, not both");
        user.require(!(gzip && noGzip), "give -gzip or -no-gzip, not both");
        user.require(precision >= 1 && precision <= ALL_DIGITS, "-precision takes 1 to 17 digits");
        FoamCase foamCase = FoamCase.open(caseOption.folder, user::warn);
        user.require(
                ascii || binary || foamCase.has("system/controlDict"),
                "there is no system/controlDict to take the format from; give -ascii or -binary");
        WriteOptions settings = foamCase.writeOptions();
        WriteOptions options = new WriteOptions(
                binary || (settings.binary() && !ascii), precision, gzip || (settings.gzip() && !noGzip));
        FormatConversion conversion = new FormatConversion(options, user::warn);
        int total = 0;
        for (Path folder : FormatConversion.folders(caseOption.folder, times.selection(), !noConstant)) {
            total += conversion.convert(folder.resolve(times.region));
        }
        conversion.problems().forEach(problem -> user.complain("left as it is: " + problem.getMessage()));
        if (total == 0 && conversion.problems().isEmpty()) {
            throw new InputException(caseOption.folder, "no mesh or field to convert; check -case, -time and -region");
        }
        user.say("converted " + total + " files to " + (options.gzip() ? "gzipped " : "")
                + (options.binary() ? "binary" : "ascii"));
        return conversion.problems().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
    }
}
