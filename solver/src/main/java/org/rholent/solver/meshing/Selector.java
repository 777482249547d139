package org.rholent.solver.meshing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.surface.SurfaceFiles;

/** The sources of topoSet and setFields, such as {@code boxToCell}: each picks cells, faces or points. */
final class Selector {
    record Source(Element element, Function<Dictionary, BitSet> select) {}

    private final Map<String, Source> sources = new HashMap<>();
    private final PolyMesh mesh;

    private final SetStore store;
    private final Path caseFolder;
    private final Consumer<String> warnings;
    private @Nullable MeshGeometry geometry;

    Selector(FoamCase foamCase, SetStore store, Consumer<String> warnings) {
        this.mesh = foamCase.mesh();

        this.store = store;
        this.caseFolder = foamCase.folder();
        this.warnings = warnings;
        for (Element element : Element.values()) {
            Regions.BY_NAME.forEach((name, region) -> add(name, element, given -> in(region.apply(given), element)));
            add("label", element, given -> labelled(given, element));
            add("zone", element, given -> zoned(given, element));
            for (Element from : Element.values()) {
                add(from.noun(), element, given -> Incidence.convert(mesh, sets(given, from), from, element, given));
            }
        }
        add("patch", Element.FACE, this::onPatches);
        add("boundary", Element.FACE, given -> where(mesh.faceCount(), face -> face >= mesh.internalFaceCount()));
        add("surface", Element.CELL, this::bySurface);
        sources.put("setToCellZone", new Source(Element.CELL, given -> sets(given, Element.CELL)));
    }

    private void add(String from, Element element, Function<Dictionary, BitSet> select) {
        sources.put(element.source(from), new Source(element, select));
    }

    static BitSet where(int count, IntPredicate test) {
        BitSet selected = new BitSet(count);
        for (int i = 0; i < count; i++) {
            if (test.test(i)) {
                selected.set(i);
            }
        }
        return selected;
    }

    Source source(Value name) {
        Source source = sources.get(name.word());
        if (source == null) {
            throw name.error("the source '" + name.word() + "' is unknown or not supported; "
                    + Spelling.hint(name.word(), sources.keySet()));
        }
        return source;
    }

    private MeshGeometry geometry() {
        if (geometry == null) {
            geometry = MeshGeometry.of(mesh);
        }
        return geometry;
    }

    private BitSet in(Predicate<Vec> region, Element element) {
        double[] positions =
                switch (element) {
                    case CELL -> geometry().cellCentres();
                    case FACE -> geometry().faceCentres();
                    case POINT -> mesh.points();
                };
        return where(element.count(mesh), i -> region.test(Vec.at(positions, i)));
    }

    private BitSet labelled(Dictionary settings, Element element) {
        BitSet selected = new BitSet();
        for (Value label : settings.entry("value").value().items()) {
            if (label.label() < 0 || label.label() >= element.count(mesh)) {
                throw label.error("there is no " + element.noun() + " " + label.label() + "; the mesh has "
                        + element.count(mesh) + ", counted from 0");
            }
            selected.set(label.label());
        }
        return selected;
    }

    private BitSet sets(Dictionary settings, Element element) {
        BitSet union = new BitSet();
        for (Value name : names(settings, "sets", "set")) {
            union.or(store.set(element, name));
        }
        return union;
    }

    private BitSet zoned(Dictionary settings, Element element) {
        Map<String, int[]> zones = store.zones(element);
        BitSet union = new BitSet();
        for (Value pattern : names(settings, "zones", "zone")) {
            for (String name : matches(pattern, element.noun() + " zone", zones.keySet())) {
                Arrays.stream(zones.getOrDefault(name, new int[0])).forEach(union::set);
            }
        }
        return union;
    }

    private BitSet onPatches(Dictionary settings) {
        Map<String, List<Patch>> byNameOrGroup = new HashMap<>();
        for (Patch patch : mesh.patches()) {
            byNameOrGroup
                    .computeIfAbsent(patch.name(), key -> new ArrayList<>())
                    .add(patch);
            for (String group : patch.groups()) {
                byNameOrGroup.computeIfAbsent(group, key -> new ArrayList<>()).add(patch);
            }
        }
        BitSet faces = new BitSet();
        for (Value pattern : names(settings, "patches", "patch")) {
            for (String name : matches(pattern, "patch", byNameOrGroup.keySet())) {
                byNameOrGroup.getOrDefault(name, List.of()).forEach(patch -> faces.set(patch.start(), patch.end()));
            }
        }
        return faces;
    }

    /** Older dictionaries call the single one {@code name}. */
    private static List<Value> names(Dictionary settings, String plural, String singular) {
        if (settings.has(plural)) {
            return settings.entry(plural).value().items();
        }
        return List.of(settings.entry(settings.has("name") && !settings.has(singular) ? "name" : singular)
                .value());
    }

    /** A quoted name is a regular expression. */
    private List<String> matches(Value name, String what, Collection<String> names) {
        Pattern pattern;
        try {
            pattern = Pattern.compile(name.word(), name.isQuoted() ? 0 : Pattern.LITERAL);
        } catch (PatternSyntaxException problem) {
            throw name.error("bad regular expression (" + problem.getDescription() + "); correct it");
        }
        List<String> found = names.stream().filter(pattern.asMatchPredicate()).toList();
        if (found.isEmpty()) {
            warnings.accept(name.location() + ": no " + what + " matches '" + name.word() + "'; "
                    + Spelling.hint(name.word(), names));
        }
        return found;
    }

    private BitSet bySurface(Dictionary settings) {
        String file = settings.word("file")
                .replaceFirst("^(<case>|\\$FOAM_CASE|\\$\\{FOAM_CASE})", ".")
                .replaceFirst("^<(constant|system)>", "$1");
        return SurfaceCells.select(mesh, geometry(), SurfaceFiles.read(caseFolder.resolve(file)), settings);
    }
}
