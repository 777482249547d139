package org.rholent.convert.diff;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.results.NameFilter;
import org.rholent.convert.results.TimeSelection;

/**
 * What to compare, and how closely.
 *
 * @param names chooses among fields, columns, tables, entries and "front"
 * @param interpolate whether to interpolate the candidate where its mesh is another
 * @param outlines whether to keep sections of the fronts for a report
 * @param meshCase the case whose mesh serves fields that have none
 * @param vtkFolder where to write the differences
 */
public record DiffSettings(
        Tolerances tolerances,
        NameFilter names,
        TimeSelection times,
        String region,
        boolean interpolate,
        boolean outlines,
        @Nullable Path meshCase,
        @Nullable Path vtkFolder) {}
