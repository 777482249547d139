package org.rholent.convert.vtk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rholent.convert.Disk;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.Snapshot;
import org.rholent.convert.vtk.IndexFiles.Block;

/**
 * Where exported files go. XML: {@code CASE_N.vtm}, with its parts in {@code CASE_N/}. Legacy: {@code CASE_N.vtk}, and
 * {@code PART/PART_N.vtk}. N is the time step, or the time's position where the steps are not all known and rising.
 */
final class ExportLayout {
    private final Results results;
    private final Path folder;
    private final VtkFormat format;
    private final String caseName;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<String> writtenTimes = new HashSet<>();
    private final SortedMap<Double, String> collection = new TreeMap<>();

    /** The files of each legacy part, by their path up to the number. */
    private final Map<String, SortedMap<Double, String>> series = new LinkedHashMap<>();

    ExportLayout(Results results, Path folder, VtkFormat format) {
        this.results = results;
        this.folder = folder.resolve(results.region());
        this.format = format;
        caseName = Disk.name(results.folder());
        List<Snapshot> times = results.snapshots();
        int[] steps = times.stream().mapToInt(Snapshot::step).toArray();
        boolean rising = true;
        for (int i = 0; i < steps.length; i++) {
            rising &= steps[i] > (i == 0 ? -1 : steps[i - 1]);
        }
        for (int i = 0; i < steps.length; i++) {
            numbers.put(times.get(i).name(), rising ? steps[i] : i);
        }
    }

    Block write(Snapshot time, String part, boolean isPatch, DataSet data) {
        String safe = fileSafe(part);
        String stem;
        if (format.legacy()) {
            boolean clashes = isPatch && (part.equals("front") || part.equals("surface-fields"));
            String prefix = data.shape().isVolume() ? caseName : (clashes ? "boundary" : safe) + "/" + safe;
            stem = numbered(prefix, time);
            series.computeIfAbsent(prefix, unused -> new TreeMap<>()).put(time.time(), stem + ".vtk");
        } else {
            stem = numbered(caseName, time) + (isPatch ? "/boundary/" : "/") + safe;
        }
        String file = format.fileName(stem, data.shape());
        format.write(data, folder.resolve(file));
        return new Block(part, file);
    }

    void finish(Snapshot time, List<Block> blocks) {
        writtenTimes.add(time.name());
        if (!format.legacy()) {
            String file = numbered(caseName, time) + ".vtm";
            IndexFiles.writeBlocks(folder.resolve(file), time.time(), blocks);
            collection.put(time.time(), file);
        }
    }

    /** Lists the times just written and those exported earlier, and returns the file to open. */
    Path writeIndex() {
        if (!format.legacy()) {
            Path pvd = folder.resolve(caseName + ".pvd");
            addEarlierExports(collection, caseName, ".vtm");
            IndexFiles.writeCollection(pvd, collection);
            return pvd;
        }
        series.forEach((prefix, files) -> {
            addEarlierExports(files, prefix, ".vtk");
            files.replaceAll((time, file) -> Disk.name(Path.of(file)));
            IndexFiles.writeSeries(folder.resolve(prefix + ".vtk.series"), files);
        });
        return series.containsKey(caseName) ? folder.resolve(caseName + ".vtk.series") : folder;
    }

    /** An export that is older than its time folder is of an earlier run. */
    private void addEarlierExports(SortedMap<Double, String> files, String prefix, String extension) {
        for (Snapshot time : results.snapshots()) {
            String name = numbered(prefix, time) + extension;
            Path file = folder.resolve(name);
            if (!writtenTimes.contains(time.name())
                    && Files.exists(file)
                    && file.toFile().lastModified() >= time.folder().toFile().lastModified()) {
                files.put(time.time(), name);
            }
        }
    }

    private String numbered(String prefix, Snapshot time) {
        return prefix + "_" + numbers.getOrDefault(time.name(), 0);
    }

    /** A patch's name must stay one file name, inside the export's folder. */
    private static String fileSafe(String name) {
        return name.replace("%", "%25").replace("/", "%2F").replace("\\", "%5C").replaceFirst("^\\.", "%2E");
    }
}
