"""Times the first and the third load by vtkOpenFOAMReader, without its interpolation to points."""

import sys
import time

start = time.perf_counter()
from vtkmodules.vtkIOGeometry import vtkOpenFOAMReader  # Timed, as is the loading of foam-io's classes.

seconds = []
for _ in range(3):
    reader = vtkOpenFOAMReader()
    reader.SetFileName(sys.argv[1] + "/system/controlDict")
    reader.CreateCellToPointOff()
    reader.UpdateInformation()
    if sys.argv[2] == "mesh":
        reader.DisableAllCellArrays()
    reader.Update()
    seconds.append(time.perf_counter() - start)
    assert reader.GetOutput().GetBlock(0).GetCellData().GetNumberOfArrays() == (0 if sys.argv[2] == "mesh" else 2)
    del reader
    start = time.perf_counter()
print(f"VTK     {sys.argv[2]:6} first {seconds[0]:.2f} s, third {seconds[2]:.2f} s")
