package org.rholent.convert.viewer;

import java.awt.Dimension;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.rholent.convert.Disk;
import org.rholent.convert.picture.Display;
import org.rholent.convert.picture.Scenes;
import vtk.vtkPNGWriter;
import vtk.vtkRenderWindow;
import vtk.vtkWindowToImageFilter;

/** Draws with vtk-java. */
public final class VtkDisplay implements Display {
    private static final List<String> MODULES = List.of(
            "CommonCore",
            "CommonDataModel",
            "CommonExecutionModel",
            "FiltersCore",
            "FiltersSources",
            "IOImage",
            "RenderingCore",
            "RenderingFreeType",
            "RenderingOpenGL2",
            "RenderingAnnotation");

    /** AWT must be running, as VTK's rendering libraries link to {@code jawt}. */
    public VtkDisplay() {
        System.loadLibrary("jawt");
        MODULES.forEach(VtkDisplay::load);
    }

    /** Loads one of VTK's modules. Debian keeps them in a folder that no JVM searches. */
    public static void load(String module) {
        String library = "vtk" + module + "Java";
        Disk.list(Path.of("/usr/lib")).stream()
                .flatMap(architecture -> Disk.list(architecture.resolve("java")).stream())
                .map(folder -> folder.resolve(System.mapLibraryName(library)))
                .filter(Files::exists)
                .findFirst()
                .ifPresentOrElse(file -> System.load(file.toString()), () -> System.loadLibrary(library));
    }

    @Override
    public void render(Scenes scenes, IntFunction<Path> files, Dimension size) {
        vtkRenderWindow window = new vtkRenderWindow();
        window.SetOffScreenRendering(1);
        window.SetSize(size.width, size.height);
        Stage stage = new Stage();
        stage.addTo(window);
        vtkWindowToImageFilter image = new vtkWindowToImageFilter();
        image.SetInput(window);
        image.ReadFrontBufferOff();
        vtkPNGWriter writer = new vtkPNGWriter();
        writer.SetInputConnection(image.GetOutputPort());
        for (int index = 0; index < scenes.times().size(); index++) {
            stage.show(scenes.scene(index));
            if (index == 0) {
                stage.resetCamera(size);
            }
            stage.fit(size);
            window.Render();
            image.Modified();
            Disk.replace(files.apply(index), partial -> {
                // VTK only logs a file that it cannot open.
                Files.write(partial, new byte[0]);
                writer.SetFileName(partial.toString());
                writer.Write();
            });
        }
        window.Finalize();
    }

    @Override
    public void view(Scenes scenes, String title, Dimension size) {
        ViewerWindow.open(scenes, title, size);
    }
}
