package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;

/** The vertices of a blockMeshDict, which its other entries refer to by number or by name. */
final class Vertices {
    private final List<Vec> positions = new ArrayList<>();
    private final Map<String, Integer> names = new HashMap<>();

    Vertices(Dictionary dictionary) {
        for (Entry name : dictionary.dictOrEmpty("namedVertices").entries()) {
            names.put(name.key(), dictionary.dict("namedVertices").label(name.key()));
        }
        for (ItemReader items = ItemReader.of(dictionary.entry("vertices")); items.hasNext(); ) {
            if (items.skip("name")) {
                names.putIfAbsent(items.next("the vertex's name").word(), positions.size());
            }
            items.skip("point");
            Value position = items.next("the vertex's position");
            if (position.isWord() && position.word().equals("project")) {
                throw projectionRefused(position);
            }
            positions.add(Vec.of(position.vector()));
        }
    }

    static InputException projectionRefused(Value where) {
        return where.error("projection onto geometry is not supported; give the points and use arc or spline edges,"
                + " or build this mesh with OpenFOAM's blockMesh");
    }

    Vec position(int vertex) {
        return positions.get(vertex);
    }

    int number(Value reference) {
        int number = reference.isWord() ? named(reference, "vertex", names) : reference.label();
        if (number < 0 || number >= positions.size()) {
            throw reference.error(
                    "there is no vertex " + number + "; the " + positions.size() + " vertices count from 0");
        }
        return number;
    }

    int[] numbers(Value list) {
        return list.items().stream().mapToInt(this::number).toArray();
    }

    static int named(Value name, String what, Map<String, Integer> names) {
        Integer number = names.get(name.word());
        if (number == null) {
            throw name.error(
                    "unknown " + what + " '" + name.word() + "'; " + Spelling.hint(name.word(), names.keySet()));
        }
        return number;
    }
}
