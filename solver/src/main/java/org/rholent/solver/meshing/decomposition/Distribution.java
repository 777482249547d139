package org.rholent.solver.meshing.decomposition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Which rank gets each cell, as {@code decomposeParDict} says. */
public final class Distribution {
    public static final String DICTIONARY = "decomposeParDict";

    private enum Method {
        SIMPLE,
        HIERARCHICAL,
        BISECTION,
        MANUAL
    }

    private static final Map<String, Method> METHODS = new TreeMap<>(Map.of(
            "simple",
            Method.SIMPLE,
            "hierarchical",
            Method.HIERARCHICAL,
            "manual",
            Method.MANUAL,
            "scotch",
            Method.BISECTION,
            "ptscotch",
            Method.BISECTION,
            "metis",
            Method.BISECTION,
            "kahip",
            Method.BISECTION));

    private static final Set<String> OTHER_CONSTRAINTS =
            Set.of("preserveFaceZones", "preserveBaffles", "singleProcessorFaceSets", "weightField");

    final int count;
    final int[] ranks;

    private Distribution(int count, int[] ranks) {
        this.count = count;
        this.ranks = ranks;
    }

    /** Equal parts by bisection. */
    static Distribution bisected(FoamCase foamCase, int count) {
        PolyMesh mesh = foamCase.mesh();
        if (count < 1 || count > mesh.cellCount()) {
            throw new InputException(foamCase.folder(), countProblem(count, mesh));
        }
        return new Distribution(count, bisect(mesh, equalWeights(count)));
    }

    public static int rankCount(Dictionary settings) {
        return settings.label("numberOfSubdomains");
    }

    public static Distribution read(FoamCase foamCase, Dictionary settings, Consumer<String> warnings) {
        int count = rankCount(settings);
        Method method = settings.choice("method", "decomposition method", METHODS);
        String own = settings.word("method") + "Coeffs";
        Dictionary coefficients =
                settings.has(own) ? settings.dict(own) : settings.has("coeffs") ? settings.dict("coeffs") : settings;
        PolyMesh mesh = foamCase.mesh();
        if (count < 1 || count > mesh.cellCount()) {
            throw settings.entry("numberOfSubdomains").error(countProblem(count, mesh));
        }
        int[] ranks = count == 1
                ? new int[mesh.cellCount()]
                : switch (method) {
                    case SIMPLE -> slabs(mesh, coefficients, count).simple();
                    case HIERARCHICAL -> slabs(mesh, coefficients, count).hierarchical(order(coefficients));
                    case BISECTION -> bisect(mesh, weights(coefficients, count));
                    case MANUAL -> listed(foamCase, coefficients, count);
                };
        keepTogether(mesh, preservedPatches(settings, warnings), ranks);
        BitSet used = new BitSet(count);
        Arrays.stream(ranks).forEach(used::set);
        if (used.cardinality() < count) {
            throw settings.entry("method")
                    .error("processor " + used.nextClearBit(0)
                            + " would get no cell; use fewer subdomains, or the method scotch");
        }
        return new Distribution(count, ranks);
    }

    /** Writes {@code cellDecomposition}, which the method {@code manual} reads, and the field {@code cellDist}. */
    public void write(FoamCase foamCase, Path listFolder, Path fieldFolder) {
        MeshFiles.writeLabels(ranks, listFolder.resolve("cellDecomposition"), foamCase.writeOptions());
        List<PatchField> conditions = foamCase.mesh().patches().stream()
                .map(patch -> new PatchField(
                        patch.name(),
                        patch.type().matches("patch|wall|mapped.*") ? "zeroGradient" : patch.type(),
                        Map.of(),
                        Map.of()))
                .toList();
        FieldFiles.write(
                new Field(
                        "cellDist",
                        Field.Support.CELL,
                        Field.Rank.SCALAR,
                        Dimensions.NONE,
                        Arrays.stream(ranks).asDoubleStream().toArray(),
                        conditions),
                fieldFolder.resolve("cellDist"),
                foamCase.writeOptions());
    }

    private static String countProblem(int count, PolyMesh mesh) {
        return "cannot make " + count + " parts; ask for 1 to " + mesh.cellCount() + ", the number of cells";
    }

    private static int[] bisect(PolyMesh mesh, double[] weights) {
        return new Bisection(mesh, Slabs.skewed(MeshGeometry.of(mesh).cellCentres(), Slabs.USUAL_SKEW), weights)
                .ranks();
    }

    private static Slabs slabs(PolyMesh mesh, Dictionary coefficients, int count) {
        Entry entry = coefficients.entry("n");
        int[] n = entry.value().labels();
        if (n.length != 3 || Arrays.stream(n).anyMatch(slabs -> slabs < 1) || (double) n[0] * n[1] * n[2] != count) {
            throw entry.error("n needs three counts whose product is numberOfSubdomains, such as (" + count + " 1 1)");
        }
        double skew = coefficients.scalar("delta", Slabs.USUAL_SKEW);
        if (!(Math.abs(skew) <= 1)) {
            throw coefficients.entry("delta").error("delta is a small angle; give 0.001");
        }
        return new Slabs(n, Slabs.skewed(MeshGeometry.of(mesh).cellCentres(), skew));
    }

    private static String order(Dictionary coefficients) {
        String order = coefficients.word("order", "xyz");
        if (!Set.of("xyz", "xzy", "yxz", "yzx", "zxy", "zyx").contains(order)) {
            throw coefficients.entry("order").error("unknown order '" + order + "'; name each of x, y and z once");
        }
        return order;
    }

    private static double[] equalWeights(int count) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return weights;
    }

    private static double[] weights(Dictionary coefficients, int count) {
        Entry entry = coefficients.find("processorWeights");
        if (entry == null || entry.value().size() == 0) {
            return equalWeights(count);
        }
        double[] weights = entry.value().size() == count ? entry.value().scalars(1) : new double[1];
        if (!Arrays.stream(weights).allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
            throw entry.error("processorWeights needs " + count + " positive numbers, one for each subdomain");
        }
        return weights;
    }

    private static int[] listed(FoamCase foamCase, Dictionary coefficients, int count) {
        Path file = foamCase.folder().resolve("constant").resolve(coefficients.word("dataFile"));
        int[] ranks = MeshFiles.readLabels(file);
        int cells = foamCase.mesh().cellCount();
        if (ranks.length != cells || Arrays.stream(ranks).anyMatch(rank -> rank < 0 || rank >= count)) {
            throw new InputException(
                    file, "this needs a processor from 0 to " + (count - 1) + " for each of the " + cells + " cells");
        }
        return ranks;
    }

    /** The lists of cyclic patches that are not to be split, in the old form and the new. */
    private static List<Entry> preservedPatches(Dictionary settings, Consumer<String> warnings) {
        List<Entry> lists = new ArrayList<>();
        List<Entry> others = new ArrayList<>();
        for (Entry entry : settings.entries()) {
            if (entry.key().equals("preservePatches")) {
                lists.add(entry);
            } else if (OTHER_CONSTRAINTS.contains(entry.key())) {
                others.add(entry);
            }
        }
        for (Entry constraint : settings.dictOrEmpty("constraints").entries()) {
            if (!constraint.dict().flag("enabled", true)) {
                continue;
            }
            if (constraint.dict().word("type").equals("preservePatches")) {
                lists.add(constraint.dict().entry("patches"));
            } else {
                others.add(constraint);
            }
        }
        others.forEach(entry -> warnings.accept(
                entry.location() + ": '" + entry.key() + "' has no effect; the only constraint is preservePatches"));
        return lists;
    }

    /** Both cells of each face go to the lower of their ranks. Where patches meet, that takes several rounds. */
    private static void keepTogether(PolyMesh mesh, List<Entry> lists, int[] ranks) {
        List<Patch> preserved = new ArrayList<>();
        List<String> names = mesh.patches().stream().map(Patch::name).toList();
        for (Value name :
                lists.stream().flatMap(list -> list.value().items().stream()).toList()) {
            List<Patch> named = mesh.patches().stream()
                    .filter(patch -> isNamed(patch, name))
                    .toList();
            if (named.isEmpty()) {
                throw name.error("there is no patch '" + name.word() + "'; " + Spelling.hint(name.word(), names));
            }
            preserved.addAll(named);
        }
        int[] across = MeshSplitter.cellsAcross(mesh);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Patch patch : preserved) {
                for (int face = patch.start(); face < patch.end(); face++) {
                    int here = mesh.owner()[face];
                    int there = across[face];
                    if (there >= 0 && ranks[here] != ranks[there]) {
                        ranks[here] = Math.min(ranks[here], ranks[there]);
                        ranks[there] = ranks[here];
                        changed = true;
                    }
                }
            }
        }
    }

    private static boolean isNamed(Patch patch, Value name) {
        try {
            return patch.name().equals(name.word())
                    || patch.groups().contains(name.word())
                    || (name.isQuoted() && patch.name().matches(name.word()));
        } catch (PatternSyntaxException problem) {
            throw name.error("this is no regular expression: " + problem.getDescription());
        }
    }
}
