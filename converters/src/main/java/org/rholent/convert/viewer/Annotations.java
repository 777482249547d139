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

    private final vtkTextActor caption = new vtkTextActor();
    private final vtkTextActor title = new vtkTextActor();
    private final vtkScalarBarActor bar = new vtkScalarBarActor();

    Annotations(vtkRenderer renderer, vtkScalarsToColors colours) {
        bar.SetLookupTable(colours);
        bar.SetMaximumNumberOfColors(256);
        bar.SetNumberOfLabels(LABELS);
        bar.UnconstrainedFontSizeOn();
        bar.SetTextPad(6);
        bar.SetBarRatio(0.22);
        bar.SetPosition(1.02 - BAR_SHARE, 0.2);
        bar.SetPosition2(BAR_SHARE - 0.04, 0.55);
        for (vtkTextProperty text : texts()) {
            text.SetColor(0.1, 0.1, 0.1);
            text.BoldOff();
            text.ItalicOff();
            text.ShadowOff();
        }
        caption.GetTextProperty().SetVerticalJustificationToTop();
        List.of(caption, title, bar).forEach(renderer::AddActor2D);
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
        caption.GetTextProperty().SetFontSize(font * 5 / 4);
        caption.SetPosition(font, size.height - 0.7 * font);
        title.SetPosition((1.02 - BAR_SHARE) * size.width, 0.75 * size.height + font);
    }
}
