package org.rholent.cli;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.picture.Display;
import org.rholent.convert.picture.Scenes;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.TimeSelection;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code render} and {@code view} show. */
final class SceneOptions {
    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case folder (default: the current one).")
    @Nullable
    Path argument;

    @Option(names = "-case", paramLabel = "DIR", description = "The same as CASE.")
    Path option = Path.of("");

    @Option(names = "-field", paramLabel = "NAME", description = "The field that colours the slice (default: U).")
    @Nullable
    String field;

    @Option(names = "-normal", paramLabel = "x|y|z", description = "The slice's normal.")
    @Nullable
    String normal;

    @Option(
            names = "-at",
            paramLabel = "POSITION",
            description = "The slice's place along its normal (default: through the front).")
    @Nullable
    Double position;

    @Option(names = "-range", paramLabel = "LOW:HIGH", description = "The ends of the colour bar.")
    @Nullable
    String range;

    @Option(
            names = "-size",
            paramLabel = "WxH",
            converter = PictureSize.class,
            description = "The size in pixels (default: 900x750).")
    Dimension size = new Dimension(900, 750);

    @Option(names = "-zoom", paramLabel = "FACTOR", description = "Close in on the front.")
    double zoom = 1;

    Path folder() {
        return argument != null ? argument : option;
    }

    /** Reads the case and draws it, or says what drawing needs. Returns the exit status. */
    int draw(Reporting user, String region, TimeSelection times, BiConsumer<Display, Scenes> drawing) {
        user.require(normal == null || normal.matches("[xyz]"), "-normal takes x, y or z");
        user.require(zoom > 0 && Double.isFinite(zoom), "-zoom must be a positive number");
        user.require(position == null || normal != null, "-at needs -normal");
        Scenes.Settings settings =
                new Scenes.Settings(field, normal == null ? null : "xyz".indexOf(normal), position, ends(user), zoom);
        Results results = new Results(folder(), region, user::warn);
        Scenes scenes = new Scenes(results, results.select(times), settings);
        try {
            drawing.accept(Display.open(), scenes);
            return ExitStatus.SUCCESS;
        } catch (Display.Unavailable problem) {
            user.complain(String.valueOf(problem.getMessage()));
            return ExitStatus.FAILED;
        }
    }

    private List<Double> ends(Reporting user) {
        if (range == null) {
            return List.of();
        }
        String complaint = "-range takes two rising numbers, such as 0:0.5";
        try {
            List<Double> ends =
                    Arrays.stream(range.split("[:,]", -1)).map(Double::valueOf).toList();
            user.require(
                    ends.size() == 2 && ends.get(0) < ends.get(1) && Double.isFinite(ends.get(1) - ends.get(0)),
                    complaint);
            return ends;
        } catch (NumberFormatException problem) {
            throw user.misuse(complaint);
        }
    }
}
