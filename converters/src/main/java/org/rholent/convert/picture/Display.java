package org.rholent.convert.picture;

import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.function.IntFunction;

/** Draws scenes. The one implementation needs VTK, and is part of the build only where that was installed. */
public interface Display {

    /** Writes each scene as a PNG file. */
    void render(Scenes scenes, IntFunction<Path> files, Dimension size);

    /** Opens a window, and returns when it is closed. */
    void view(Scenes scenes, String title, Dimension size);

    /** Something that drawing needs is absent; the message says what to install. */
    final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Unavailable(String problemAndCure, Throwable cause) {
            super(problemAndCure, cause);
        }
    }

    static Display open() {
        try {
            Class<?> viewer =
                    Class.forName("org.rholent.convert.viewer.VtkDisplay", false, Display.class.getClassLoader());
            requireScreen();
            return (Display) viewer.getConstructor().newInstance();
        } catch (ClassNotFoundException problem) {
            throw new Unavailable(
                    "this build has no viewer, as vtk-java was not installed; install it (Debian: apt install "
                            + "libvtk9-java), then run 'mvn -DskipTests clean package' in rholent's folder",
                    problem);
        } catch (ReflectiveOperationException | LinkageError problem) {
            Throwable cause = problem instanceof InvocationTargetException && problem.getCause() != null
                    ? problem.getCause()
                    : problem;
            throw new Unavailable(
                    "vtk-java cannot be loaded (" + cause.getMessage()
                            + "); install it (Debian: apt install libvtk9-java)",
                    cause);
        }
    }

    /** VTK ends the process if it finds no screen, so AWT, which only throws, tries first. */
    private static void requireScreen() {
        try {
            Toolkit.getDefaultToolkit();
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (AWTError | UnsupportedOperationException | LinkageError problem) {
            throw new Unavailable(
                    "no display, or a Java without windows; 'view' needs a desktop or 'ssh -X', and 'render' also works as "
                            + "'xvfb-run -a rholent render ...' (Debian: apt install xvfb xauth default-jre)",
                    problem);
        }
    }
}
