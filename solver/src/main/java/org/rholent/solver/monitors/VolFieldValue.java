package org.rholent.solver.monitors;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.mesh.Zone;
import org.rholent.solver.fv.FvMesh;

/** {@code volFieldValue}: a sum, mean or extreme of fields over all cells or a zone, component by component. */
final class VolFieldValue implements FieldMonitor {
    private static final Map<String, Boolean> REGIONS = new TreeMap<>(Map.of("all", false, "cellZone", true));

    private static final Map<String, Operation> OPERATIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("min", Operation.MIN),
            Map.entry("max", Operation.MAX),
            Map.entry("sum", Operation.SUM),
            Map.entry("weightedSum", Operation.SUM),
            Map.entry("sumMag", Operation.SUM_OF_MAGNITUDES),
            Map.entry("average", Operation.MEAN),
            Map.entry("weightedAverage", Operation.MEAN),
            Map.entry("volAverage", Operation.VOLUME_MEAN),
            Map.entry("weightedVolAverage", Operation.VOLUME_MEAN),
            Map.entry("volIntegrate", Operation.INTEGRAL),
            Map.entry("weightedVolIntegrate", Operation.INTEGRAL),
            Map.entry("CoV", Operation.VARIATION)));

    private enum Operation {
        MIN,
        MAX,
        SUM,
        SUM_OF_MAGNITUDES,
        MEAN,
        VOLUME_MEAN,
        INTEGRAL,

        /** The standard deviation over the mean, both by volume. */
        VARIATION
    }

    private final String operationName;
    private final Operation operation;
    private final @Nullable Entry zone;
    private final @Nullable Entry weight;
    private final @Nullable Entry fieldsWanted;

    VolFieldValue(Dictionary settings) {
        operation = settings.choice("operation", "operation", OPERATIONS);
        operationName = settings.word("operation");
        zone = settings.has("regionType") && settings.choice("regionType", "region type", REGIONS)
                ? settings.entry("name")
                : null;
        weight = operationName.startsWith("weighted") ? settings.find("weightField") : null;
        fieldsWanted = settings.flag("writeFields", false) ? settings.entry("writeFields") : null;
        for (String key : List.of("postOperation", "weightFields", "scaleFactor")) {
            Entry entry = settings.find(key);
            if (entry != null && !entry.text().equals("none")) {
                throw entry.error("volFieldValue has no " + key + "; remove it");
            }
        }
    }

    @Override
    public List<Series> start(Subject subject, Consumer<String> warnings) {
        if (fieldsWanted != null) {
            warnings.accept(fieldsWanted.location() + ": volFieldValue writes its table, but no fields");
        }
        Region region = new Region(subject.mesh(), cells(subject));
        IntToDoubleFunction weights = weights(subject);
        Columns columns = subject.columns();
        String header = columns.property("Region", zone == null ? "all region0" : "cellZone " + zone.text())
                + columns.property("Cells", Long.toString((long) region.sum(cell -> 1)))
                + columns.property("Volume", columns.scientific(region.sum(cell -> subject.mesh().volume[cell])))
                + (weight == null ? "" : columns.property("Weight field", weight.text()))
                + columns.heading(subject.fields().stream()
                        .map(field -> operationName + "(" + field.name() + ")")
                        .toList());
        return List.of(new Series("volFieldValue.dat", header, time -> {
            StringBuilder row = new StringBuilder(columns.padded(time));
            for (Watched field : subject.fields()) {
                double[] result = new double[field.components()];
                Arrays.setAll(result, k -> reduce(region, cell -> field.values()[result.length * cell + k], weights));
                row.append('\t').append(columns.scientific(result));
            }
            return row.append('\n').toString();
        }));
    }

    private int[] cells(Subject subject) {
        FvMesh mesh = subject.mesh();
        if (zone == null) {
            return IntStream.range(0, mesh.ownCells).toArray();
        }
        List<Zone> zones = mesh.subdomain.resultsOf(subject.foamCase()).zones(Zone.Kind.CELL);
        for (Zone candidate : zones) {
            if (candidate.name().equals(zone.value().word())) {
                return Arrays.stream(candidate.labels())
                        .map(mesh.subdomain::cellOfStored)
                        .toArray();
            }
        }
        throw zone.error("the mesh has no cell zone '" + zone.text() + "'; make it with topoSet");
    }

    private IntToDoubleFunction weights(Subject subject) {
        if (weight == null || weight.text().equals("none")) {
            return cell -> 1;
        }
        List<Watched> scalars = subject.allFields().stream()
                .filter(field -> field.components() == 1)
                .toList();
        for (Watched field : scalars) {
            if (field.name().equals(weight.value().word())) {
                return cell -> field.values()[cell];
            }
        }
        throw weight.error("the solver has no scalar field '" + weight.text() + "'; "
                + Spelling.hint(
                        weight.text(), scalars.stream().map(Watched::name).toList()));
    }

    private double reduce(Region region, IntToDoubleFunction value, IntToDoubleFunction weights) {
        IntToDoubleFunction volumes = cell -> weights.applyAsDouble(cell) * region.mesh.volume[cell];
        return switch (operation) {
            case MIN -> -region.max(cell -> -value.applyAsDouble(cell));
            case MAX -> region.max(value);
            case SUM -> region.sum(value, weights);
            case SUM_OF_MAGNITUDES -> region.sum(cell -> Math.abs(value.applyAsDouble(cell)));
            case MEAN -> region.mean(value, weights);
            case VOLUME_MEAN -> region.mean(value, volumes);
            case INTEGRAL -> region.sum(value, volumes);
            case VARIATION -> {
                double mean = region.mean(value, volumes);
                double variance = region.mean(cell -> Math.pow(value.applyAsDouble(cell) - mean, 2), volumes);
                yield variance == 0 ? 0 : Math.sqrt(variance) / mean;
            }
        };
    }

    /** Totals over this process's cells of the region, and those of the others. */
    private static final class Region {
        private final FvMesh mesh;
        private final int[] cells;

        Region(FvMesh mesh, int[] cells) {
            this.mesh = mesh;
            this.cells = cells;
        }

        double sum(IntToDoubleFunction value) {
            return mesh.workers.sum(cells.length, (from, to) -> {
                double sum = 0;
                for (int i = from; i < to; i++) {
                    sum += value.applyAsDouble(cells[i]);
                }
                return sum;
            });
        }

        double sum(IntToDoubleFunction value, IntToDoubleFunction weights) {
            return sum(cell -> value.applyAsDouble(cell) * weights.applyAsDouble(cell));
        }

        double mean(IntToDoubleFunction value, IntToDoubleFunction weights) {
            double total = sum(weights);
            return total == 0 ? 0 : sum(value, weights) / total;
        }

        double max(IntToDoubleFunction value) {
            return mesh.workers
                    .communicator()
                    .max(Arrays.stream(cells).mapToDouble(value).max().orElse(Double.NEGATIVE_INFINITY));
        }
    }
}
