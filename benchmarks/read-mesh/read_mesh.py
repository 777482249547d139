"""Times one load by vtkOpenFOAMReader, without the imports and without its interpolation to points."""

import sys
import time

from vtkmodules.vtkIOGeometry import vtkOpenFOAMReader

start = time.perf_counter()
reader = vtkOpenFOAMReader()
reader.SetFileName(sys.argv[1] + "/system/controlDict")
reader.CreateCellToPointOff()
reader.UpdateInformation()
if sys.argv[2] == "mesh":
    reader.DisableAllCellArrays()
reader.Update()
seconds = time.perf_counter() - start
grid = reader.GetOutput().GetBlock(0)
print(f"VTK     {grid.GetNumberOfCells()} cells {grid.GetCellData().GetNumberOfArrays()} fields {seconds:.2f} s")
