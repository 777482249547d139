package org.rholent.convert.viewer;

import java.awt.Dimension;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.picture.Scene;
import org.rholent.io.surface.TriSurface;
import vtk.vtkActor;
import vtk.vtkAlgorithmOutput;
import vtk.vtkCamera;
import vtk.vtkColorTransferFunction;
import vtk.vtkLightKit;
import vtk.vtkOutlineSource;
import vtk.vtkPolyDataMapper;
import vtk.vtkPolyDataNormals;
import vtk.vtkRenderWindow;
import vtk.vtkRenderer;

/** The VTK objects that show a scene. They are made once and refilled, as VTK frees nothing by itself. */
final class Stage {

    /** Five even samples of Smith and van der Walt's viridis. */
    private static final int[] COLOURS = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    private static final double AZIMUTH = 24;
    private static final double ELEVATION = 14;

    private final vtkRenderer renderer = new vtkRenderer();
    private final Polygons slice = new Polygons();
    private final Polygons front = new Polygons();
    private final Polygons section = new Polygons();
    private final vtkOutlineSource box = new vtkOutlineSource();
    private final vtkColorTransferFunction colours = new vtkColorTransferFunction();
    private final Annotations annotations = new Annotations(colours);
    private final vtkActor frontActor;
    private final vtkActor sectionActor;
    private @Nullable Scene shown;
    private double offsetRight;
    private double offsetUp;

    Stage() {
        renderer.SetBackground(1, 1, 1);
        new vtkLightKit().AddLightsToRenderer(renderer);
        colours.SetColorSpaceToLab();
        colours.SetNanColor(1, 0, 0);

        vtkActor sliceActor = add(slice.output());
        sliceActor.GetMapper().SetLookupTable(colours);
        sliceActor.GetMapper().UseLookupTableScalarRangeOn();
        sliceActor.GetMapper().InterpolateScalarsBeforeMappingOn();
        sliceActor.GetProperty().LightingOff();

        vtkPolyDataNormals smooth = new vtkPolyDataNormals();
        smooth.SetInputConnection(front.output());
        smooth.SetFeatureAngle(70);
        frontActor = add(smooth.GetOutputPort());
        frontActor.GetProperty().SetColor(0.93, 0.95, 1);
        frontActor.GetProperty().SetAmbient(0.1);
        frontActor.GetProperty().SetSpecular(0.35);
        frontActor.GetProperty().SetSpecularPower(50);

        sectionActor = add(section.output());
        sectionActor.GetProperty().SetColor(1, 1, 1);
        sectionActor.GetProperty().SetLineWidth(2.5f);
        sectionActor.GetProperty().LightingOff();

        vtkActor boxActor = add(box.GetOutputPort());
        boxActor.GetProperty().SetColor(0.55, 0.55, 0.55);
        boxActor.GetProperty().LightingOff();
    }

    void addTo(vtkRenderWindow window) {
        window.AddRenderer(renderer);
        window.AddRenderer(annotations.strip);
    }

    private vtkActor add(vtkAlgorithmOutput source) {
        vtkPolyDataMapper mapper = new vtkPolyDataMapper();
        mapper.SetInputConnection(source);
        vtkActor actor = new vtkActor();
        actor.SetMapper(mapper);
        renderer.AddActor(actor);
        return actor;
    }

    void show(Scene scene) {
        shown = scene;
        double[] values = scene.slice().values();
        slice.setPolygons(
                scene.slice().points(),
                multiples(1, values.length),
                scene.slice().starts());
        slice.setValues(values);
        TriSurface surface = scene.front() != null ? scene.front() : new TriSurface(new double[0], new int[0]);
        front.setPolygons(surface.points(), surface.triangles(), multiples(3, surface.triangleCount() + 1));
        showSection(scene);
        Vec least = scene.least();
        Vec greatest = scene.greatest();
        box.SetBounds(least.x(), greatest.x(), least.y(), greatest.y(), least.z(), greatest.z());
        colours.RemoveAllPoints();
        for (int i = 0; i < COLOURS.length; i++) {
            double value =
                    scene.scale().low() + (scene.scale().high() - scene.scale().low()) * i / (COLOURS.length - 1);
            colours.AddRGBPoint(
                    value, (COLOURS[i] >> 16) / 255.0, ((COLOURS[i] >> 8) & 255) / 255.0, (COLOURS[i] & 255) / 255.0);
        }
        annotations.show(scene);
    }

    /** A 2D front is seen edge-on, so it is drawn as a line, lifted off the slice. */
    private void showSection(Scene scene) {
        boolean flat = scene.viewpoint().flat();
        frontActor.SetVisibility(flat ? 0 : 1);
        sectionActor.SetVisibility(flat ? 1 : 0);
        Vec lift = scene.viewpoint()
                .eye()
                .times(1e-3 * scene.greatest().minus(scene.least()).length());
        List<Vec> ends = scene.frontSection();
        double[] points = ends.stream()
                .map(lift::plus)
                .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                .toArray();
        section.setLines(points, multiples(1, ends.size()), multiples(2, ends.size() / 2 + 1));
    }

    private static int[] multiples(int factor, int count) {
        return IntStream.range(0, count).map(i -> factor * i).toArray();
    }

    /** Makes the bounding box fill the picture to the left of the colour bar. */
    void resetCamera(Dimension size) {
        if (shown == null) {
            return;
        }
        double zoom = shown.viewpoint().zoom();
        Vec centre =
                shown.viewpoint().focus().towards(shown.least().towards(shown.greatest(), 0.5), Math.min(1, 1 / zoom));
        Vec diagonal = shown.greatest().minus(shown.least());
        Vec eye = centre.plus(shown.viewpoint().eye().times(3 * diagonal.length()));
        Vec up = shown.viewpoint().up();
        vtkCamera camera = renderer.GetActiveCamera();
        camera.ParallelProjectionOn();
        camera.SetFocalPoint(centre.x(), centre.y(), centre.z());
        camera.SetPosition(eye.x(), eye.y(), eye.z());
        camera.SetViewUp(up.x(), up.y(), up.z());
        if (!shown.viewpoint().flat()) {
            rotate(AZIMUTH, ELEVATION);
        }
        double across = extent(diagonal, right()) / (0.94 - Annotations.BAR_SHARE) * size.height / size.width;
        camera.SetParallelScale(0.5 * Math.max(across, extent(diagonal, up()) / 0.92) / zoom);
        offsetRight = -0.5 * Annotations.BAR_SHARE * size.width / size.height;
        offsetUp = 0;
    }

    private static double extent(Vec diagonal, Vec direction) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> Math.abs(diagonal.get(axis) * direction.get(axis)))
                .sum();
    }

    /** Turns the camera about what it looks at, by degrees. */
    void rotate(double azimuth, double elevation) {
        vtkCamera camera = renderer.GetActiveCamera();
        camera.Azimuth(azimuth);
        camera.Elevation(Math.max(-80, Math.min(80, elevation)));
        camera.OrthogonalizeViewUp();
    }

    /** Moves the picture right and up, by shares of its height. The centre of rotation stays where it is in the case. */
    void pan(double right, double up) {
        offsetRight += right;
        offsetUp += up;
    }

    void zoom(double factor) {
        renderer.GetActiveCamera().Zoom(factor);
    }

    /** Prepares for drawing at a size. */
    void fit(Dimension size) {
        renderer.GetActiveCamera().SetWindowCenter(-2 * offsetRight * size.height / size.width, -2 * offsetUp);
        renderer.ResetCameraClippingRange();
        annotations.fit(size);
    }

    private Vec up() {
        return Vec.at(renderer.GetActiveCamera().GetViewUp(), 0);
    }

    private Vec right() {
        return Vec.at(renderer.GetActiveCamera().GetDirectionOfProjection(), 0).cross(up());
    }
}
