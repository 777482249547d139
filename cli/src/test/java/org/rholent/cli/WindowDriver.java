package org.rholent.cli;

import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.Arrays;
import java.util.function.LongPredicate;
import javax.imageio.ImageIO;

/** Runs {@code view} and works its window with the mouse. Arguments: "window", a folder for pictures, the command. */
final class WindowDriver {
    private WindowDriver() {}

    public static void main(String[] args) throws Exception {
        Thread viewer = new Thread(() -> Main.main(Arrays.copyOfRange(args, 2, args.length)));
        viewer.start();
        while (Arrays.stream(Frame.getFrames()).noneMatch(Frame::isShowing)) {
            Thread.sleep(100);
        }
        Frame frame = Frame.getFrames()[0];
        Robot robot = new Robot();
        robot.setAutoDelay(50);
        long start = capture(robot, frame, new File(args[1], "start.png"), pixels -> pixels > 0);
        int belowPicture = frame.getY() + 300;
        drag(robot, frame.getX() + 100, belowPicture + 14, 0);
        long earlier = capture(robot, frame, new File(args[1], "earlier.png"), pixels -> pixels != start);
        drag(robot, frame.getX() + 250, frame.getY() + 100, -110);
        capture(robot, frame, new File(args[1], "rotated.png"), pixels -> pixels != earlier);
        frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING));
    }

    private static void drag(Robot robot, int x, int y, int right) {
        robot.mouseMove(x, y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseMove(x + right, y);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    /** Waits until the number of the slice's pixels has changed as expected and then stays, and returns it. */
    private static long capture(Robot robot, Frame frame, File file, LongPredicate changed) throws Exception {
        long pixels = -1;
        for (int attempt = 0; attempt < 150; attempt++) {
            Thread.sleep(200);
            BufferedImage image = robot.createScreenCapture(new Rectangle(frame.getLocation(), frame.getSize()));
            long before = pixels;
            pixels = PicturesTest.slicePixels(image);
            ImageIO.write(image, "png", file);
            if (pixels == before && changed.test(pixels)) {
                break;
            }
        }
        return pixels;
    }
}
