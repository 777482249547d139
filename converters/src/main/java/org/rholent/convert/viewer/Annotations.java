package org.rholent.convert.viewer;

import java.awt.Dimension;
import java.util.List;
import org.rholent.convert.picture.Scene;
import vtk.vtkRenderer;
import vtk.vtkScalarBarActor;
import vtk.vtkScalarsToColors;
import vtk.vtkTextActor;
import vtk.vtkTextProperty;

/** The time and the colour bar. */
final class Annotations {

    /** The share of the picture's width that is kept for the bar. */
    static final double BAR_SHARE = 0.22;

    private static final int LABELS = 5;
    private static final double INDENT = 0.09;

    private final vtkTextActor caption = new vtkTextActor();
    private final vtkTextActor title = new vtkTextActor();
    private final vtkScalarBarActor bar = new vtkScalarBarActor();

    /** They have a strip of their own, so that a zoomed scene never runs under them. */
    final vtkRenderer strip = new vtkRenderer();

    Annotations(vtkScalarsToColors colours) {
        strip.SetViewport(1 - BAR_SHARE, 0, 1, 1);
        strip.SetBackground(1, 1, 1);
        bar.SetLookupTable(colours);
        bar.SetMaximumNumberOfColors(256);
        bar.SetNumberOfLabels(LABELS);
        bar.UnconstrainedFontSizeOn();
        bar.SetTextPad(6);
        bar.SetBarRatio(0.22);
        bar.SetPosition(INDENT, 0.2);
        bar.SetPosition2(1 - 2 * INDENT, 0.55);
        for (vtkTextProperty text : texts()) {
            text.SetColor(0.1, 0.1, 0.1);
            text.BoldOff();
            text.ItalicOff();
            text.ShadowOff();
        }
        caption.GetTextProperty().SetVerticalJustificationToTop();
        List.of(caption, title, bar).forEach(strip::AddActor2D);
    }

    private List<vtkTextProperty> texts() {
        return List.of(caption.GetTextProperty(), title.GetTextProperty(), bar.GetLabelTextProperty());
    }

    void show(Scene scene) {
        caption.SetInput(scene.caption());
        title.SetInput(scene.scale().label());

        double largest =
                Math.max(Math.abs(scene.scale().low()), Math.abs(scene.scale().high()));
        double step = (scene.scale().high() - scene.scale().low()) / (LABELS - 1);
        bar.SetLabelFormat("%." + Math.min(15, 2 + (int) Math.ceil(Math.log10(largest / step))) + "g");
    }

    void fit(Dimension size) {
        int font = Math.max(11, Math.min(size.width / 30, size.height / 36));
        texts().forEach(text -> text.SetFontSize(font));

        for (vtkTextActor text : List.of(caption, title)) {
            double widest =
                    1.6 * BAR_SHARE * size.width / Math.max(1, text.GetInput().length());
            text.GetTextProperty().SetFontSize((int) Math.min(1.2 * font, widest));
        }
        caption.SetPosition(INDENT * BAR_SHARE * size.width, size.height - font);
        title.SetPosition(INDENT * BAR_SHARE * size.width, 0.75 * size.height + font);
    }
}
