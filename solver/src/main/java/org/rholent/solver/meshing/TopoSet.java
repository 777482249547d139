package org.rholent.solver.meshing;

import java.util.BitSet;
import java.util.Map;
import java.util.function.Consumer;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;
import org.rholent.io.mesh.PolyMesh;

/** Carries out the actions of a topoSetDict. Nothing is written unless they all succeed. */
public final class TopoSet {
    private enum Action {
        NEW,
        ADD,
        SUBTRACT,
        SUBSET,
        INVERT,
        CLEAR,
        REMOVE
    }

    private record Target(Element element, boolean isZone) {}

    private static final Map<String, Action> ACTIONS = Map.of(
            "new", Action.NEW,
            "add", Action.ADD,
            "subtract", Action.SUBTRACT,
            "delete", Action.SUBTRACT,
            "subset", Action.SUBSET,
            "invert", Action.INVERT,
            "clear", Action.CLEAR,
            "remove", Action.REMOVE);

    private static final Map<String, Target> TARGETS = Map.of(
            "cellSet", new Target(Element.CELL, false),
            "faceSet", new Target(Element.FACE, false),
            "pointSet", new Target(Element.POINT, false),
            "cellZoneSet", new Target(Element.CELL, true));

    private final PolyMesh mesh;
    private final SetStore store;
    private final Selector selector;
    private final Consumer<String> log;

    private TopoSet(FoamCase foamCase, Consumer<String> log, Consumer<String> warnings) {
        this.mesh = foamCase.mesh();
        this.store = new SetStore(foamCase);
        this.selector = new Selector(foamCase, store, warnings);
        this.log = log;
    }

    public static void apply(
            FoamCase foamCase, Dictionary topoSetDict, Consumer<String> log, Consumer<String> warnings) {
        TopoSet topoSet = new TopoSet(foamCase, log, warnings);
        for (ItemReader actions = ItemReader.of(topoSetDict.entry("actions")); actions.hasNext(); ) {
            topoSet.carryOut(actions.next("an action").dict());
        }
        topoSet.store.write();
    }

    private void carryOut(Dictionary step) {
        if (step.word("type").equals("faceZoneSet") || step.word("type").equals("pointZoneSet")) {
            throw step.entry("type")
                    .error("face and point zones cannot be made; use a faceSet or pointSet, or OpenFOAM's topoSet");
        }
        Target target = step.choice("type", "set type", TARGETS);
        Action action = step.choice("action", "action", ACTIONS);
        Value name = step.entry("name").value();
        if (action == Action.REMOVE) {
            store.remove(name, target.isZone);
            log.accept("Removed " + name.word());
            return;
        }
        BitSet set = action == Action.NEW || action == Action.CLEAR ? new BitSet() : current(target, name);
        switch (action) {
            case NEW, ADD -> set.or(select(step, target));
            case SUBTRACT -> set.andNot(select(step, target));
            case SUBSET -> set.and(select(step, target));
            case INVERT -> set.flip(0, target.element.count(mesh));
            default -> set.clear();
        }
        if (action != Action.INVERT) {
            CyclicFaces.addImages(mesh, target.element, set);
        }
        store.put(target.element, name, set, target.isZone);
        log.accept(step.word("type") + " " + name.word() + " now size " + set.cardinality());
    }

    private BitSet current(Target target, Value name) {
        return target.isZone ? store.cellZone(name) : store.set(target.element, name);
    }

    private BitSet select(Dictionary step, Target target) {
        Value name = step.entry("source").value();
        Selector.Source source = selector.source(name);
        if (source.element() != target.element) {
            throw name.error("'" + name.word() + "' selects " + source.element().noun() + "s, but the set holds "
                    + target.element.noun() + "s; change the source or the type");
        }
        return source.select().apply(step.has("sourceInfo") ? step.dict("sourceInfo") : step);
    }
}
