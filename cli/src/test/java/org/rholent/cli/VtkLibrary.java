package org.rholent.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.rholent.convert.Disk;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.viewer.VtkDisplay;
import vtk.vtkCell;
import vtk.vtkCellSizeFilter;
import vtk.vtkDataArray;
import vtk.vtkDataObject;
import vtk.vtkDataSet;
import vtk.vtkDataSetReader;
import vtk.vtkFieldData;
import vtk.vtkXMLGenericDataObjectReader;

/** Reads files with the real VTK. */
final class VtkLibrary {
    private VtkLibrary() {}

    static void load() {
        List.of(
                        "CommonCore",
                        "CommonDataModel",
                        "CommonExecutionModel",
                        "FiltersCore",
                        "FiltersSources",
                        "FiltersVerdict",
                        "IOLegacy",
                        "IOXML")
                .forEach(VtkDisplay::load);
    }

    static vtkDataObject read(Path file) {
        if (Disk.extension(file).equals("vtk")) {
            vtkDataSetReader reader = new vtkDataSetReader();
            reader.SetFileName(file.toString());
            reader.Update();
            return reader.GetOutput();
        }
        vtkXMLGenericDataObjectReader reader = new vtkXMLGenericDataObjectReader();
        reader.SetFileName(file.toString());
        reader.Update();
        return reader.GetOutput();
    }

    static double[] values(vtkFieldData data, String name) {
        vtkDataArray array = data.GetArray(name);
        int n = array.GetNumberOfComponents();
        return IntStream.range(0, (int) array.GetNumberOfValues())
                .mapToDouble(i -> array.GetComponent(i / n, i % n))
                .toArray();
    }

    /** "Volume" or "Area" of each cell, as ParaView's Cell Size filter gives it. */
    static double[] sizes(vtkDataSet data, String measure) {
        vtkCellSizeFilter filter = new vtkCellSizeFilter();
        filter.SetInputData(data);
        filter.Update();
        return values(((vtkDataSet) filter.GetOutputDataObject(0)).GetCellData(), measure);
    }

    /** By the divergence theorem over the faces that VTK finds, so any that points inwards shows. Concave cells do too. */
    static double enclosedVolume(vtkDataSet data, int number) {
        vtkCell cell = data.GetCell(number);
        Vec origin = Vec.at(cell.GetPoints().GetPoint(0), 0).plus(new Vec(0.01, 0.02, 0.03));
        double volume = 0;
        for (int f = 0; f < cell.GetNumberOfFaces(); f++) {
            vtkCell face = cell.GetFace(f);
            List<Vec> corners = IntStream.range(0, (int) face.GetNumberOfPoints())
                    .mapToObj(i -> Vec.at(face.GetPoints().GetPoint(i), 0).minus(origin))
                    .toList();
            Vec middle = corners.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / corners.size());
            for (int i = 0; i < corners.size(); i++) {
                volume += middle.dot(corners.get(i).cross(corners.get((i + 1) % corners.size()))) / 6;
            }
        }
        return volume;
    }
}
