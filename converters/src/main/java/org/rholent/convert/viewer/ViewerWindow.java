package org.rholent.convert.viewer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import org.rholent.convert.picture.Display;
import org.rholent.convert.picture.Scene;
import org.rholent.convert.picture.Scenes;

/** A window with the picture above a time slider. Times are read off the event thread, and only the last one asked for. */
final class ViewerWindow {
    private static final String HELP = "Drag to rotate, right-drag to move, scroll to zoom, double-click to reset";

    private final Scenes scenes;
    private final SceneCanvas canvas;
    private final JLabel status = new JLabel(HELP);
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private volatile int wanted;

    private ViewerWindow(Scenes scenes, Scene first) {
        this.scenes = scenes;
        canvas = new SceneCanvas(first);
        // A name from a file must not be taken for markup.
        status.putClientProperty("html.disable", true);
    }

    static void open(Scenes scenes, String title, Dimension size) {
        Scene latest = scenes.scene(scenes.times().size() - 1);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            CompletableFuture.runAsync(
                            () -> new ViewerWindow(scenes, latest).show(title, size, closed),
                            SwingUtilities::invokeLater)
                    .join();
        } catch (CompletionException problem) {
            throw new Display.Unavailable(
                    "cannot open an OpenGL window (" + problem.getCause()
                            + "); install a driver (Debian: apt install libgl1-mesa-dri)",
                    problem);
        }
        closed.join();
    }

    private void show(String title, Dimension size, CompletableFuture<Boolean> closed) {
        JFrame frame = new JFrame(title);
        canvas.component().setPreferredSize(size);
        frame.add(canvas.component(), BorderLayout.CENTER);
        JSlider slider = slider();
        JPanel controls = new JPanel(new BorderLayout(10, 4));
        controls.setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 10));
        controls.add(timeLabel(0), BorderLayout.WEST);
        controls.add(slider, BorderLayout.CENTER);
        controls.add(timeLabel(slider.getMaximum()), BorderLayout.EAST);
        controls.add(status, BorderLayout.SOUTH);
        frame.add(controls, BorderLayout.SOUTH);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                reader.shutdownNow();
                closed.complete(true);
            }
        });
        frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);
        slider.requestFocusInWindow();
    }

    private JLabel timeLabel(int index) {
        return new JLabel("t = " + scenes.times().get(index).name());
    }

    private JSlider slider() {
        int last = scenes.times().size() - 1;
        JSlider slider = new JSlider(0, last, last);
        slider.getAccessibleContext().setAccessibleName("time");
        slider.setEnabled(last > 0);
        slider.addChangeListener(event -> {
            int index = slider.getValue();
            wanted = index;
            reader.execute(() -> read(index));
        });
        return slider;
    }

    private void read(int index) {
        if (index != wanted) {
            return;
        }
        try {
            Scene scene = scenes.scene(index);
            SwingUtilities.invokeLater(() -> {
                status.setText(HELP);
                canvas.show(scene);
            });
        } catch (RuntimeException problem) {
            SwingUtilities.invokeLater(() -> status.setText(problem.getMessage()));
        }
    }
}
