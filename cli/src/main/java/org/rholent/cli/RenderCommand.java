package org.rholent.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.rholent.convert.Disk;
import org.rholent.convert.results.TimeSelection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "render",
        description = "Draw the front over a coloured slice as PNG; by default at the latest time.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RenderCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Option(
            names = "-o",
            paramLabel = "FILE",
            description = "The picture (default: render.png); a series is numbered FILE-0000.png on.")
    Path output = Path.of("render.png");

    @Option(names = "-series", description = "One frame for every time.")
    boolean series;

    @Mixin
    TimeChoice times;

    @Mixin
    SceneOptions scene;

    @Override
    public Integer call() {
        user.require(Disk.name(output).toLowerCase(Locale.ROOT).endsWith(".png"), "-o needs a name that ends in .png");
        TimeSelection chosen = times.selection();
        TimeSelection selection = chosen.isAll() && !series ? new TimeSelection(List.of(), true, false) : chosen;
        return scene.draw(user, times.region, selection, (display, scenes) -> {
            int count = scenes.times().size();
            boolean numbered = series || count > 1;
            scenes.fixColourScale();
            display.render(scenes, frame -> numbered ? frame(frame) : output, scene.size);
            user.say("wrote " + (numbered ? frame(0) + " to " + frame(count - 1) : output));
        });
    }

    private Path frame(int number) {
        return output.resolveSibling(String.format(Locale.ROOT, "%s-%04d.png", Disk.stem(output), number));
    }
}
