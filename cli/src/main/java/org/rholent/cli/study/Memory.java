package org.rholent.cli.study;

import com.sun.management.OperatingSystemMXBean;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Value;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;

/** Estimates of the memory that a variant takes, in megabytes, from its number of cells. */
public final class Memory {
    private static final int BASE_MEGABYTES = 250;
    private static final int BYTES_PER_CELL = 3000;
    private static final Pattern CELLS = Pattern.compile("nCells: *(\\d{1,12})");

    private Memory() {}

    /** Four fifths of the machine's memory, or of its container's. */
    public static int available() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return (int) ((system.getTotalMemorySize() >> 20) * 4 / 5);
    }

    static int needed(Path folder, MeshKind mesh, Map<String, String> parameters) {
        double cells;
        try {
            cells = cells(folder, growth(mesh, parameters));
        } catch (NumberFormatException unknown) {
            // The variant's own run reports what is wrong with its files.
            cells = 0;
        }
        return (int) (BASE_MEGABYTES + cells * BYTES_PER_CELL / (1 << 20));
    }

    /** The cells of a case's mesh, or else of its blocks times a factor; 0 if neither can be read. */
    public static double cells(Path folder, double growth) {
        try {
            double meshed = meshedCells(folder);
            return meshed > 0 ? meshed : blockCells(FoamCase.open(folder)) * growth;
        } catch (InputException | UncheckedIOException unknown) {
            return 0;
        }
    }

    private static double meshedCells(Path folder) {
        Path owner = SourceLoader.find(folder.resolve("constant/polyMesh/owner"));
        if (owner == null) {
            return 0;
        }
        Source start = SourceLoader.loadStart(owner);
        Matcher note = CELLS.matcher(new String(start.bytes().slice(0, start.size()), StandardCharsets.ISO_8859_1));
        return note.find() ? Double.parseDouble(note.group(1)) : 0;
    }

    /** A block reads: hex (vertices) [zone] (cells) grading (ratios). */
    private static double blockCells(FoamCase foamCase) {
        String file = foamCase.has("system/blockMeshDict") ? "system/blockMeshDict" : "constant/polyMesh/blockMeshDict";
        List<Value> items = foamCase.dictionary(file).entry("blocks").value().items();
        double cells = 0;
        int lists = 0;
        for (Value item : items) {
            if (item.isWord() && item.word().equals("hex")) {
                lists = 0;
            } else if (item.isList() && ++lists == 2) {
                double[] counts = item.vector();
                cells += counts[0] * counts[1] * counts[2];
            }
        }
        return cells;
    }

    /** An upper bound: every cell is refined to the full resolution. */
    private static double growth(MeshKind mesh, Map<String, String> parameters) {
        double ratio = mesh != MeshKind.HEXREFINED
                ? 1
                : Double.parseDouble(parameters.getOrDefault("resolution", "1"))
                        / Double.parseDouble(parameters.getOrDefault("n_base", "1"));
        return Math.pow(Math.max(1, ratio), 3);
    }
}
