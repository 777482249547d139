package org.rholent.convert.viewer;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.awt.GLCanvas;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.SwingUtilities;
import org.rholent.convert.picture.Scene;
import vtk.vtkGenericOpenGLRenderWindow;

/** VTK drawing into a context that JOGL owns, and the mouse that steers it. Everything runs on the event thread. */
final class SceneCanvas {
    private static final double DEGREES_PER_PIXEL = 0.4;
    private static final double ZOOM_PER_NOTCH = 1.1;

    private final GLCanvas canvas = new GLCanvas(new GLCapabilities(GLProfile.getMaxProgrammableCore(true)));
    private final vtkGenericOpenGLRenderWindow window = new vtkGenericOpenGLRenderWindow();
    private final Stage stage = new Stage();
    private boolean cameraIsSet;

    SceneCanvas(Scene first) {
        window.SetIsDirect(1);
        window.SetSupportsOpenGL(1);
        window.SetIsCurrent(true);
        stage.addTo(window);
        stage.show(first);
        canvas.addGLEventListener(new Painter());
        canvas.setFocusable(false);
        Mouse mouse = new Mouse();
        canvas.addMouseListener(mouse);
        canvas.addMouseMotionListener(mouse);
        canvas.addMouseWheelListener(mouse);
    }

    Component component() {
        return canvas;
    }

    void show(Scene scene) {
        stage.show(scene);
        canvas.repaint();
    }

    private final class Painter implements GLEventListener {
        @Override
        public void init(GLAutoDrawable drawable) {
            window.SetMapped(1);
            window.SetSize(drawable.getSurfaceWidth(), drawable.getSurfaceHeight());
            window.OpenGLInit();
        }

        @Override
        public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {
            window.SetSize(width, height);
        }

        @Override
        public void display(GLAutoDrawable drawable) {
            Dimension size =
                    new Dimension(Math.max(1, drawable.getSurfaceWidth()), Math.max(1, drawable.getSurfaceHeight()));
            if (!cameraIsSet) {
                stage.resetCamera(size);
                cameraIsSet = true;
            }
            stage.fit(size);
            window.Render();
        }

        @Override
        public void dispose(GLAutoDrawable drawable) {
            window.Finalize();
        }
    }

    private final class Mouse extends MouseAdapter {
        private Point last = new Point();

        @Override
        public void mousePressed(MouseEvent event) {
            last = event.getPoint();
            if (event.getClickCount() == 2) {
                cameraIsSet = false;
                canvas.repaint();
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            double right = event.getX() - last.x;
            double down = event.getY() - last.y;
            last = event.getPoint();
            if (SwingUtilities.isLeftMouseButton(event)) {
                stage.rotate(-DEGREES_PER_PIXEL * right, DEGREES_PER_PIXEL * down);
            } else {
                stage.pan(right / canvas.getHeight(), -down / canvas.getHeight());
            }
            canvas.repaint();
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            stage.zoom(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()));
            canvas.repaint();
        }
    }
}
