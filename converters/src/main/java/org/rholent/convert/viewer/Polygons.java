package org.rholent.convert.viewer;

import vtk.vtkAlgorithmOutput;
import vtk.vtkCellArray;
import vtk.vtkDoubleArray;
import vtk.vtkPoints;
import vtk.vtkPolyData;
import vtk.vtkTrivialProducer;

/** A {@code vtkPolyData} that is filled from Java arrays. */
final class Polygons {
    private final vtkPolyData data = new vtkPolyData();
    private final vtkTrivialProducer producer = new vtkTrivialProducer();
    private final vtkPoints points = new vtkPoints();
    private final vtkCellArray cells = new vtkCellArray();
    private final vtkDoubleArray values = new vtkDoubleArray();

    Polygons() {
        points.SetDataTypeToDouble();
        data.SetPoints(points);
        producer.SetOutput(data);
    }

    vtkAlgorithmOutput output() {
        return producer.GetOutputPort();
    }

    void setPolygons(double[] coordinates, int[] corners, int[] starts) {
        fill(coordinates, corners, starts);
        data.SetPolys(cells);
    }

    void setLines(double[] coordinates, int[] corners, int[] starts) {
        fill(coordinates, corners, starts);
        data.SetLines(cells);
    }

    void setValues(double[] atPoints) {
        values.SetNumberOfValues(atPoints.length);
        for (int i = 0; i < atPoints.length; i++) {
            values.SetValue(i, atPoints[i]);
        }
        values.Modified();
        data.GetPointData().SetScalars(values);
    }

    private void fill(double[] coordinates, int[] corners, int[] starts) {
        points.Reset();
        for (int i = 0; i < coordinates.length; i += 3) {
            points.InsertNextPoint(coordinates[i], coordinates[i + 1], coordinates[i + 2]);
        }
        cells.Reset();
        for (int cell = 0; cell + 1 < starts.length; cell++) {
            cells.InsertNextCell(starts[cell + 1] - starts[cell]);
            for (int i = starts[cell]; i < starts[cell + 1]; i++) {
                cells.InsertCellPoint(corners[i]);
            }
        }
        points.Modified();
        cells.Modified();
        data.DeleteCells();
        data.Modified();
    }
}
