package org.rholent.cli.verify;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;

/**
 * The folder in which each variant has a case of its name. A case's file {@code verify.inputs} holds a checksum of what it
 * was made from, and marks it as the suite's own; {@code verify.outcome} appears when its run has ended.
 */
public record Workspace(Path folder, Path tutorials) {
    private static final String INPUTS = "verify.inputs";
    private static final String OUTCOME = "verify.outcome";
    private static final String COMPLETED = "completed";

    /** What {@code run} returns for a run that diverged. */
    private static final int DIVERGED = 3;

    /** Carries out a command of this program. */
    @FunctionalInterface
    public interface Launcher {
        int execute(PrintWriter log, List<String> arguments);
    }

    /** The parts of a tutorial that make its case; results of a run in place are not among them. */
    private List<Path> sources(Variant variant) {
        Path tutorial = tutorials.resolve(variant.tutorial());
        if (!Files.isDirectory(tutorial.resolve("0.org"))) {
            throw new InputException(tutorial, "this tutorial is missing; name the folder of all with -tutorials");
        }
        boolean makesFront = Dictionary.read(tutorial.resolve(Variant.FRONT)).has("frontSurface");
        return Disk.filesBelow(tutorial).stream()
                .map(tutorial::relativize)
                .filter(file -> List.of("0.org", "constant", "system")
                        .contains(file.getName(0).toString()))
                .filter(file -> !file.startsWith("constant/polyMesh"))
                .filter(file -> !(makesFront && file.endsWith("front.stl")))
                .sorted()
                .toList();
    }

    private String checksum(Variant variant) {
        CRC32 sum = new CRC32();
        for (Path file : sources(variant)) {
            sum.update(Disk.read(tutorials.resolve(variant.tutorial()).resolve(file)));
        }
        sum.update(variant.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue()) + "\n";
    }

    /** Refuses a variant whose tutorial is missing, or whose folder is somebody else's. */
    public void requireUsable(Variant variant) {
        sources(variant);
        Path place = folder.resolve(variant.name());
        if (Files.exists(place) && !Files.exists(place.resolve(INPUTS))) {
            throw new InputException(
                    place, "this was not made by verify; move it away, or name another folder with -o");
        }
    }

    private boolean isCurrent(Variant variant) throws IOException {
        Path inputs = folder.resolve(variant.name()).resolve(INPUTS);
        return Files.exists(inputs) && Files.readString(inputs).equals(checksum(variant));
    }

    /** Whether a run of the variant as it is defined now has ended. */
    public boolean hasEnded(Variant variant) throws IOException {
        return result(variant) != null;
    }

    @Nullable
    Result result(Variant variant) throws IOException {
        Path outcome = folder.resolve(variant.name()).resolve(OUTCOME);
        if (!Files.exists(outcome) || !isCurrent(variant)) {
            return null;
        }
        String stamp = Files.readString(outcome).strip();
        return new Result(folder.resolve(variant.name()), stamp.startsWith(COMPLETED), stamp);
    }

    /**
     * Runs a variant, with its output in {@code log.verify}, and tells how it ended.
     *
     * @param reuse whether a run that was interrupted goes on
     */
    public String run(Variant variant, boolean reuse, Launcher launcher, BooleanSupplier interrupted)
            throws IOException {
        Path place = folder.resolve(variant.name());
        if (!reuse || !isCurrent(variant)) {
            make(variant, place);
        }
        List<String> arguments =
                new ArrayList<>(List.of("run", place.toAbsolutePath().toString()));
        arguments.addAll(variant.flags());
        long start = System.nanoTime();
        int status;
        Path log = place.resolve("log.verify");
        try (PrintWriter out = new PrintWriter(
                Files.newBufferedWriter(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND), true)) {
            status = launcher.execute(out, arguments);
        }
        if (interrupted.getAsBoolean()) {
            return "interrupted; -reuse goes on with it";
        }
        if (status != 0 && status != DIVERGED) {
            throw new InputException(log, "the case was refused, for the reason at the end of this file");
        }
        String outcome = String.format(
                Locale.ROOT, "%s in %.0f s", status == 0 ? COMPLETED : "failed", (System.nanoTime() - start) / 1e9);
        Disk.write(place.resolve(OUTCOME), outcome + ", " + Instant.now().truncatedTo(ChronoUnit.SECONDS) + "\n");
        return outcome;
    }

    private void make(Variant variant, Path place) throws IOException {
        if (Files.exists(place)) {
            // The mark stays, so that a removal that is cut short can be repeated.
            Disk.write(place.resolve(INPUTS), "");
            for (Path entry : Disk.list(place)) {
                if (!entry.endsWith(INPUTS)) {
                    PathUtils.delete(entry);
                }
            }
        }
        Disk.write(Files.createDirectories(place).resolve(INPUTS), "");
        for (Path file : sources(variant)) {
            Path copy = place.resolve(file);
            Files.createDirectories(copy.resolveSibling(""));
            Files.write(copy, Disk.read(tutorials.resolve(variant.tutorial()).resolve(file)));
        }
        for (var change : variant.changes().entrySet()) {
            Files.writeString(
                    place.resolve(change.getKey()),
                    "\n// Changed by rholent verify:\n" + change.getValue(),
                    StandardOpenOption.APPEND);
        }
        Disk.write(place.resolve(INPUTS), checksum(variant));
    }
}
