package org.rholent.solver.flow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Communicator;

/**
 * What a time folder records beside its fields, in {@code uniform/time}. OpenFOAM reads the same file, and passes over the
 * volumes and the offset.
 *
 * @param index the number of steps taken; 0 for initial conditions
 * @param deltaT the size of the last step; NaN if unknown
 * @param targetVolume the volume that reconstructions restore; NaN if unknown
 * @param firstStepVolume the front's volume after step 1; NaN if unknown
 * @param frameOffset how far {@code -relative-frame} has moved the mesh
 */
public record Checkpoint(
        double time, int index, double deltaT, double targetVolume, double firstStepVolume, Vec3 frameOffset) {

    /** The same in a parallel run, where the latest time is the latest that all processes have finished writing. */
    static TimeFolder startFolder(FoamCase part, TimeControls controls, Communicator ranks) {
        TimeFolder own = startFolder(part, controls);
        double agreed = controls.start() == TimeControls.Start.FIRST ? ranks.max(own.value()) : ranks.min(own.value());
        return own.value() == agreed ? own : part.time(Numbers.shortest(agreed));
    }

    /** The folder that {@code controlDict} says to start from. */
    public static TimeFolder startFolder(FoamCase foamCase, TimeControls controls) {
        List<TimeFolder> times = foamCase.times();
        if (times.isEmpty()) {
            throw new InputException(
                    foamCase.folder().resolve("0"),
                    "the case has no time folder; copy 0.org to 0, or use 'rholent run', which does");
        }
        if (controls.start() != TimeControls.Start.GIVEN) {
            return times.get(controls.start() == TimeControls.Start.FIRST ? 0 : times.size() - 1);
        }
        double named = Double.parseDouble(controls.naming().name(controls.startTime(), controls.timePrecision()));
        for (double wanted : new double[] {controls.startTime(), named}) {
            for (TimeFolder folder : times) {
                if (folder.value() == wanted) {
                    return folder;
                }
            }
        }
        throw new InputException(
                controls.startLocation(),
                "there is no folder for the start time " + Numbers.shortest(controls.startTime()) + "; start from "
                        + times.get(0).name() + ", copy that folder to " + Numbers.shortest(controls.startTime())
                        + ", or use 'startFrom latestTime;'");
    }

    public static Checkpoint read(TimeFolder folder) {
        Path file = folder.path().resolve("uniform/time");
        if (!Files.exists(file) && !Files.exists(file.resolveSibling("time.gz"))) {
            return new Checkpoint(folder.value(), 0, Double.NaN, Double.NaN, Double.NaN, Vec3.ZERO);
        }
        Dictionary stored = Dictionary.read(file);
        // A folder that was renamed keeps the record of its old time.
        boolean renamed = !stored.word("name", folder.name()).equals(folder.name());
        return new Checkpoint(
                renamed ? folder.value() : stored.scalar("value", folder.value()),
                stored.label("index", 0),
                stored.scalar("deltaT", Double.NaN),
                stored.scalar("targetFrontVolume", Double.NaN),
                stored.scalar("firstStepFrontVolume", Double.NaN),
                stored.has("frameOffset") ? Vec3.of(stored.vector("frameOffset")) : Vec3.ZERO);
    }

    void write(Path folder, String name) throws IOException {
        String text = "FoamFile\n{\n    version     2.0;\n    format      ascii;\n    class       dictionary;\n"
                + "    object      time;\n}\n\n"
                + entry("value", time)
                + "name \"" + name + "\";\n"
                + "index " + index + ";\n"
                + entry("deltaT", deltaT)
                + entry("deltaT0", deltaT)
                + entry("targetFrontVolume", targetVolume)
                + entry("firstStepFrontVolume", firstStepVolume) + offsetEntry();
        Files.writeString(Files.createDirectories(folder.resolve("uniform")).resolve("time"), text);
    }

    private String offsetEntry() {
        return frameOffset.length() == 0
                ? ""
                : "frameOffset (" + Numbers.shortest(frameOffset.x()) + " " + Numbers.shortest(frameOffset.y()) + " "
                        + Numbers.shortest(frameOffset.z()) + ");\n";
    }

    private static String entry(String key, double value) {
        return Double.isNaN(value) ? "" : key + " " + Numbers.shortest(value) + ";\n";
    }
}
