package org.rholent.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rholent.cli.study.Memory;

/** What to tell a user whose memory or disk has run out. */
final class Shortage {
    private static final int BASE_MEGABYTES = 100;

    /** Of heap, for a two-phase flow on hexahedra while it writes. Every other command needs less. */
    private static final int BYTES_PER_CELL = 1500;

    private Shortage() {}

    static String ofMemory(String[] args) {
        long granted = Runtime.getRuntime().maxMemory() >> 20;
        int ranks = Ranks.world().size();
        Path folder = caseFolder(List.of(args));
        long cells = (long) Memory.cells(
                ranks > 1 ? folder.resolve("processor" + Ranks.world().rank()) : folder, 1);
        long estimate = BASE_MEGABYTES + ((cells * BYTES_PER_CELL) >> 20);
        long needed = estimate > granted ? estimate : 2 * granted;
        String need = cells == 0
                ? ""
                : "; a flow on " + cells + " cells needs about " + estimate + " MB"
                        + (estimate > granted ? "" : ", and more on polyhedra or with a large front");
        String grant = "RHOLENT_JAVA_OPTS=-Xmx" + (needed + 1023) / 1024 + "g";
        return "out of memory with " + granted + " MB" + need + "; "
                + (needed <= Memory.available()
                        ? "grant more with " + grant
                        : "this machine can spare " + Memory.available() + " MB, so use a larger one with " + grant
                                + ", or several with decomposePar and -parallel");
    }

    /** The value of {@code -case}, or else the first argument that is a case, or else the current folder. */
    private static Path caseFolder(List<String> args) {
        int flag = args.indexOf("-case");
        return args.subList(flag + 1, args.size()).stream()
                .map(arg -> Path.of(arg.replaceFirst("^-case=", "")))
                .filter(folder -> Files.isDirectory(folder.resolve("system")))
                .findFirst()
                .orElse(Path.of(""));
    }

    /** Java gives the system's reason only as text. */
    static String cureOnDisk(Throwable problem) {
        String reason = String.valueOf(problem.getMessage());
        if (Stream.of("No space left", "quota exceeded", "File too large").anyMatch(reason::contains)) {
            return "; make room and start again. What was written before is whole, and 'startFrom latestTime;' goes on from it";
        }
        return reason.contains("Read-only") ? "; work on a copy, as with 'rholent run CASE -o DIR'" : "";
    }
}
