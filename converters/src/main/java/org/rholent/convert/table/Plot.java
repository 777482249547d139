package org.rholent.convert.table;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.svg.SVGGraphics2D;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;

/** Line charts side by side, each of a given size in pixels. */
public record Plot(List<Panel> panels, int width, int height) {

    /** One line. A reference is black and dashed. Curves of one colour number look alike in all panels. */
    public record Curve(String label, List<Double> x, List<Double> y, int colour, boolean reference) {}

    /** One pair of axes. */
    public record Panel(
            String title,
            String xLabel,
            String yLabel,
            boolean logX,
            boolean logY,
            boolean legend,
            List<Curve> curves) {

        boolean shows(Curve curve, int point) {
            double x = curve.x().get(point);
            double y = curve.y().get(point);
            return Double.isFinite(x) && Double.isFinite(y) && (!logX || x > 0) && (!logY || y > 0);
        }

        /** The number of points that these axes cannot show. */
        public int hiddenPoints() {
            int hidden = 0;
            for (Curve curve : curves) {
                for (int point = 0; point < curve.x().size(); point++) {
                    hidden += shows(curve, point) ? 0 : 1;
                }
            }
            return hidden;
        }
    }

    /** Writes PNG or SVG, as the file's name says. */
    public void write(Path file) {
        switch (Disk.extension(file)) {
            case "svg" -> Disk.write(file, svg());
            case "png" -> {
                BufferedImage image = new BufferedImage(across() * width, down() * height, BufferedImage.TYPE_INT_RGB);
                paint(image.createGraphics());
                Disk.replace(file, partial -> ImageIO.write(image, "png", partial.toFile()));
            }
            default -> throw new InputException(file, "unknown picture format; end the name with .png or .svg");
        }
    }

    public String svg() {
        SVGGraphics2D graphics = new SVGGraphics2D(across() * width, down() * height);
        paint(graphics);
        return graphics.getSVGElement();
    }

    private int across() {
        return panels.size() == 3 ? 3 : (int) Math.ceil(Math.sqrt(panels.size()));
    }

    private int down() {
        return (panels.size() + across() - 1) / across();
    }

    private void paint(Graphics2D graphics) {
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, across() * width, down() * height);
        for (int i = 0; i < panels.size(); i++) {
            Rectangle place = new Rectangle(i % across() * width, i / across() * height, width, height);
            PanelChart.of(panels.get(i), width, height).draw(graphics, place);
        }
    }
}
