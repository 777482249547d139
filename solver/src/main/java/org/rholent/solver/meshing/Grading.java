package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.List;
import org.rholent.io.dict.Value;

/** How an edge is divided: sections, in each of which the cells grow by a constant factor. */
record Grading(List<Section> sections) {

    /**
     * A stretch of an edge.
     *
     * @param length its share of the edge
     * @param cells its share of the edge's cells
     * @param ratio the size of its last cell over that of its first
     */
    record Section(double length, double cells, double ratio) {}

    /** Reads a ratio, or a list of {@code (length cells ratio)} whose shares may be on any scale. */
    static Grading read(Value value) {
        List<Section> given = new ArrayList<>();
        for (Value section : value.isList() ? value.items() : List.of(value)) {
            given.add(section(section));
        }
        double length = 0;
        double cells = 0;
        for (Section section : given) {
            length += section.length;
            cells += section.cells;
        }
        if (!(length > 0 && cells > 0)) {
            throw value.error("the grading has no length or no cells; give sections as (length cells ratio)");
        }
        List<Section> shares = new ArrayList<>();
        for (Section section : given) {
            shares.add(new Section(section.length / length, section.cells / cells, section.ratio));
        }
        return new Grading(shares);
    }

    private static Section section(Value value) {
        if (!value.isList()) {
            return new Section(1, 1, ratio(value));
        }
        List<Value> items = value.items();
        if (items.size() != 3 || items.get(0).scalar() < 0 || items.get(1).scalar() < 0) {
            throw value.error("bad grading section; write (length cells ratio), with shares that are not negative");
        }
        return new Section(items.get(0).scalar(), items.get(1).scalar(), ratio(items.get(2)));
    }

    /** A negative ratio stands for the inverse. */
    private static double ratio(Value value) {
        double ratio = value.scalar();
        if (ratio == 0 || !Double.isFinite(ratio)) {
            throw value.error("an expansion ratio cannot be " + ratio + "; use 1 for cells of equal size");
        }
        return ratio < 0 ? -1 / ratio : ratio;
    }

    /**
     * The fractions of the edge at which its points lie, from 0 to 1. Point i of a section of n cells lies at (1 − g^i)
     * / (1 − g^n) of it, with g = ratio^(1/(n − 1)). With fewer cells than sections the division is even.
     */
    double[] fractions(int cells) {
        double[] fractions = new double[cells + 1];
        if (cells < sections.size()) {
            return new Grading(List.of(new Section(1, 1, 1))).fractions(cells);
        }
        int[] counts = cellsPerSection(cells);
        int first = 0;
        for (int s = 0; s < counts.length; s++) {
            Section section = sections.get(s);
            int n = counts[s];
            double growth = n > 1 ? Math.pow(section.ratio, 1.0 / (n - 1)) : 1;
            for (int i = 1; i <= n && first + i <= cells; i++) {
                fractions[first + i] = fractions[first]
                        + (growth == 1
                                ? section.length * i / n
                                : section.length * (1 - Math.pow(growth, i)) / (1 - Math.pow(growth, n)));
            }
            first += n;
        }
        return fractions;
    }

    /** Whether every section that has a length also gets a cell, so that the points reach the edge's end. */
    boolean fits(int cells) {
        int[] counts = cellsPerSection(cells);
        for (int s = 0; s < counts.length && cells >= counts.length; s++) {
            if (counts[s] < (sections.get(s).length > 0 ? 1 : 0)) {
                return false;
            }
        }
        return true;
    }

    /** Rounds each share; the first of the largest sections makes up the difference. */
    private int[] cellsPerSection(int cells) {
        int[] counts = new int[sections.size()];
        int largest = 0;
        int left = cells;
        for (int s = 0; s < counts.length; s++) {
            counts[s] = (int) (sections.get(s).cells * cells + 0.5);
            left -= counts[s];
            largest = sections.get(s).cells > sections.get(largest).cells ? s : largest;
        }
        counts[largest] += left;
        return counts;
    }

    /** The same grading, seen from the edge's other end. */
    Grading reversed() {
        List<Section> reversed = new ArrayList<>();
        for (Section section : sections) {
            reversed.add(0, new Section(section.length, section.cells, 1 / section.ratio));
        }
        return new Grading(reversed);
    }
}
