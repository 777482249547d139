package org.rholent.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rholent.convert.Disk;

/** A job array with one task for each prepared variant. */
public final class SlurmScript {
    private SlurmScript() {}

    /** Writes the script beside the variants. The arguments are those of {@code study}, but for the variants. */
    public static Path write(Study study, List<Integer> variants, Batch.Options options, List<String> arguments) {
        int megabytes = options.megabytes();
        for (int variant : options.megabytes() > 0 ? List.<Integer>of() : variants) {
            VariantState state = VariantState.in(study.folder(variant));
            if (state != null) {
                // Half as much again, as a queue kills a task that goes beyond its request.
                megabytes = Math.max(
                        megabytes, (int) (1.5 * Memory.needed(study.folder(variant), study.mesh, state.parameters())));
            }
        }
        List<String> command = new ArrayList<>(List.of(launcher(), "study"));
        command.addAll(arguments);
        Path script = study.ownFile("sbatch");
        Disk.write(
                script,
                String.join(
                        "\n",
                        "#!/bin/sh",
                        "#SBATCH --job-name=" + Disk.stem(script).replaceAll("\\s", "_"),
                        "#SBATCH --array=" + ranges(variants) + (options.jobs() > 0 ? "%" + options.jobs() : ""),
                        "#SBATCH --ntasks=1",
                        "#SBATCH --cpus-per-task=" + Math.max(1, options.threads()),
                        "#SBATCH --mem=" + megabytes + "M",
                        "#SBATCH --time=24:00:00",
                        "#SBATCH --output=\"" + study.ownFile("%a.log") + "\"",
                        "#SBATCH --signal=B:TERM@120",
                        "",
                        "# Two minutes before its time is up, a task writes its step. Submit again to go on.",
                        "exec " + Programs.quote(command)
                                + " -variants \"$SLURM_ARRAY_TASK_ID\" -threads \"${SLURM_CPUS_PER_TASK:-1}\"",
                        ""));
        return script;
    }

    /** The launcher that started this, or else the one on PATH. */
    private static String launcher() {
        String home = System.getProperty("rholent.home");
        return home == null ? "rholent" : Path.of(home, "rholent").toString();
    }

    /** Ascending numbers, as in 0,3-5. */
    public static String ranges(List<Integer> numbers) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < numbers.size(); i++) {
            if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
                ranges.add(numbers.get(first) + (i > first ? "-" + numbers.get(i) : ""));
                first = i + 1;
            }
        }
        return String.join(",", ranges);
    }
}
