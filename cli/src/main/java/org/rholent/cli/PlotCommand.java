package org.rholent.cli;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.convert.table.Plot;
import org.rholent.convert.table.Table;
import org.rholent.convert.table.TablePlots;
import org.rholent.convert.table.TablePlots.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draw result tables as PNG or SVG: one panel for each column, one line for each table.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class PlotCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Parameters(
            arity = "1..*",
            paramLabel = "TABLE",
            description = "A CSV or blank-separated table, or a case that has one.")
    List<Path> tables;

    @Option(names = "-o", paramLabel = "FILE", description = "The picture, .png or .svg (default: plot.png).")
    Path output = Path.of("plot.png");

    @Option(names = "-x", paramLabel = "COLUMN", description = "The abscissa, by name or number (default: the time).")
    @Nullable
    String x;

    @Option(
            names = {"-y", "-columns"},
            paramLabel = "COLUMNS",
            description = "The columns to draw (default: all).")
    List<String> y = new ArrayList<>();

    @Option(names = "-reference", paramLabel = "TABLE", description = "A table to draw dashed and black.")
    @Nullable
    Path reference;

    @Option(names = "-refX", paramLabel = "COLUMN", description = "The reference's abscissa, if its name differs.")
    @Nullable
    String referenceX;

    @Option(
            names = "-refY",
            paramLabel = "COLUMNS",
            description = "The reference's column for each of -y, if their names differ.")
    List<String> referenceY = new ArrayList<>();

    @Option(
            names = "-labels",
            paramLabel = "NAMES",
            description = "The legend's name for each table, then for the reference.")
    List<String> labels = new ArrayList<>();

    @Option(names = "-title", paramLabel = "TEXT", description = "A title.")
    String title = "";

    @Option(names = "-logX", description = "A logarithmic abscissa.")
    boolean logX;

    @Option(names = "-logY", description = "A logarithmic ordinate.")
    boolean logY;

    @Option(
            names = "-size",
            paramLabel = "WxH",
            converter = PictureSize.class,
            description = "The pixels of each panel.")
    @Nullable
    Dimension size;

    @Override
    public Integer call() {
        List<Plot.Panel> panels = TablePlots.panels(sources(), title, logX, logY);
        for (Plot.Panel panel : panels) {
            if (panel.hiddenPoints() > 0) {
                user.warn(panel.yLabel() + ": " + panel.hiddenPoints() + " points are not drawn, as they are not "
                        + (logX || logY ? "finite and positive" : "finite"));
            }
        }
        Dimension each = size != null ? size : panels.size() == 1 ? new Dimension(800, 520) : new Dimension(560, 380);
        new Plot(panels, each.width, each.height).write(output);
        user.say("wrote " + output);
        return ExitStatus.SUCCESS;
    }

    private List<Source> sources() {
        List<String> columns = NameLists.parse(y);
        List<String> referenceColumns = NameLists.parse(referenceY);
        user.require(
                reference != null || (referenceX == null && referenceColumns.isEmpty()),
                "-refX and -refY need -reference");
        user.require(
                referenceColumns.isEmpty() || referenceColumns.size() == columns.size(),
                "give -refY one column for each of -y");
        List<String> names = new ArrayList<>(NameLists.parse(labels));
        user.require(names.size() <= tables.size() + (reference == null ? 0 : 1), "there are more -labels than tables");
        names.addAll(Stream.concat(tables.stream().map(this::label), Stream.of("reference"))
                .skip(names.size())
                .toList());
        List<Source> sources = new ArrayList<>();
        for (Path table : tables) {
            sources.add(
                    new Source(names.get(sources.size()), Table.read(TablePlots.tableAt(table)), x, columns, false));
        }
        if (reference != null) {
            sources.add(new Source(
                    names.get(sources.size()),
                    Table.read(TablePlots.tableAt(reference)),
                    referenceX != null ? referenceX : x,
                    referenceColumns.isEmpty() ? columns : referenceColumns,
                    true));
        }
        return sources;
    }

    /** The last part of a table's path that tells it from the others. */
    private String label(Path table) {
        Path path = file(table);
        for (int i = path.getNameCount() - 1; i >= 0; i--) {
            Path tail = path.subpath(i, path.getNameCount());
            if (tables.stream().filter(other -> file(other).endsWith(tail)).count() == 1) {
                return i == path.getNameCount() - 1
                        ? Disk.stem(table)
                        : path.getName(i).toString();
            }
        }
        return table.toString();
    }

    private static Path file(Path table) {
        return TablePlots.tableAt(table).toAbsolutePath().normalize();
    }
}
