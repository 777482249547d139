package org.rholent.cli;

import java.util.concurrent.Callable;
import org.rholent.convert.Disk;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "view",
        description = "Show the front over a coloured slice in a window, with a time slider.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ViewCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Mixin
    TimeChoice times;

    @Mixin
    SceneOptions scene;

    @Override
    public Integer call() {
        String title = "rholent: " + Disk.name(scene.folder());
        return scene.draw(
                user, times.region, times.selection(), (display, scenes) -> display.view(scenes, title, scene.size));
    }
}
