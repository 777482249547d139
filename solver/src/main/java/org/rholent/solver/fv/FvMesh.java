package org.rholent.solver.fv;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rholent.io.InputException;
import org.rholent.io.internal.FaceShape;
import org.rholent.io.mesh.MeshGeometry;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Halo;
import org.rholent.solver.parallel.RemoteHalo;
import org.rholent.solver.parallel.Workers;
import org.rholent.solver.subdomain.Subdomain;

/**
 * A mesh as the finite volume kernels see it, in flat arrays that nobody may change.
 *
 * <p>A cell field has one <em>slot</em> for each cell and then one for each boundary face. That slot holds the value on
 * the face or, on a coupled patch, the value of the cell beyond it. Every face thus has an owner and a neighbour slot, and
 * one formula serves all faces.
 *
 * <p>Loops gather per cell over its <em>links</em>: its faces, empty ones left out. A link names a <em>side</em>, which
 * is twice the face for its owner and one more for its neighbour.
 */
public final class FvMesh {
    public final Subdomain subdomain;
    public final PolyMesh poly;
    public final Workers workers;
    public final Halo halo;

    /** Fills the overlap of an array that has no boundary slots. */
    public final RemoteHalo cellHalo;

    public final Scratch scratch;

    public final int cells;

    /** The cells that this process answers for come first. The rest overlap other processes, and count in no total. */
    public final int ownCells;

    public final int slots;
    public final int faces;
    public final int internalFaces;
    public final int[] owner;

    /** By face: the slot on its far side. */
    public final int[] neighbour;

    /** By slot: the cell's centre; the face's centre on a patch; the far cell's, moved alongside, if coupled. */
    public final double[] centre;

    public final double[] volume;

    public final double[] area;
    public final double[] areaSize;

    /** By face: the owner's share in linear interpolation; 0 on a physical patch. */
    public final double[] weight;

    public final int[] linkStart;
    public final int[] linkSide;

    /** By link: the slot on the far side. */
    public final int[] linkSlot;

    /** The translations that cyclic patches identify, one sign of each. */
    public final List<Vec3> periods;

    /** The unit normal of the empty patches of a 2D mesh; zero in 3D. */
    public final Vec3 emptyDirection;

    private final PagedVectors faceCentres;
    private final PatchKind[] kindOfPatch;
    private final PatchKind[] kindOfFace;
    private final int[] partner;
    private final double thickness;

    public FvMesh(PolyMesh whole, Path source, Workers workers) {
        this(Subdomain.whole(whole), source, workers);
    }

    /** Errors in the mesh are reported against {@code source}. */
    public FvMesh(Subdomain subdomain, Path source, Workers workers) {
        this.subdomain = subdomain;
        poly = subdomain.mesh();
        this.workers = workers;
        MeshGeometry geometry = MeshGeometry.of(poly);
        cells = poly.cellCount();
        ownCells = subdomain.ownCells();
        cellHalo = subdomain.halo().below(cells);
        faces = poly.faceCount();
        internalFaces = poly.internalFaceCount();
        slots = cells + faces - internalFaces;
        owner = poly.owner();
        neighbour = Arrays.copyOf(poly.neighbour(), faces);
        volume = geometry.cellVolumes();
        faceCentres = new PagedVectors(faces, this::measureFaceCentre);
        scratch = new Scratch(slots, faces, poly.pointCount());
        area = geometry.faceAreas();
        centre = Arrays.copyOf(geometry.cellCentres(), 3 * slots);
        // Both processes beside a face must find the same flux through it, to the last bit.
        cellHalo.exchange(centre, 3);
        cellHalo.exchange(volume, 1);
        kindOfPatch = poly.patches().stream()
                .map(patch -> PatchKind.of(patch, source))
                .toArray(PatchKind[]::new);
        kindOfFace = new PatchKind[faces - internalFaces];
        Cyclics cyclics = new Cyclics(poly, geometry, source);
        partner = cyclics.partner;
        periods = cyclics.periodsOfAll(workers.communicator());
        placeBoundarySlots(geometry.faceCentres());
        int[] coupled =
                IntStream.range(internalFaces, faces).filter(this::isCoupled).toArray();
        Halo cyclic = Halo.local(
                Arrays.stream(coupled).map(face -> neighbour[face]).toArray(),
                Arrays.stream(coupled).map(this::cellBeyond).toArray());
        halo = (field, components) -> {
            subdomain.halo().exchange(field, components);
            cyclic.exchange(field, components);
        };
        emptyDirection = findEmptyDirection(source);
        thickness = workers.communicator().leaders(measureThickness());
        areaSize = new double[faces];
        weight = new double[faces];
        workers.forEach(faces, (from, to) -> measureFaces(geometry.faceCentres(), from, to));
        linkStart = countLinks();
        linkSide = new int[linkStart[cells]];
        linkSlot = new int[linkStart[cells]];
        fillLinks();
        requirePositiveVolumes(source);
    }

    /** +1 on the owner's side of a face, −1 on the neighbour's. */
    public static double sign(int side) {
        return 1 - 2 * (side & 1);
    }

    public PatchKind kindOfPatch(int patch) {
        return kindOfPatch[patch];
    }

    /** The kind of a boundary face's patch. */
    public PatchKind kindOfFace(int face) {
        return kindOfFace[face - internalFaces];
    }

    /** Whether a face counts in this process's share of a total over faces. */
    public boolean ownsFace(int face) {
        return owner[face] < ownCells;
    }

    /** The cell with a number in the whole mesh, or −1 if another process answers for it. */
    public int ownCellWithId(int id) {
        int cell = subdomain.cellWithId(id);
        return cell < ownCells ? cell : -1;
    }

    /** Whether a face has a cell on either side. */
    public boolean joinsCells(int face) {
        return face < internalFaces || isCoupled(face);
    }

    public boolean isEmpty(int face) {
        return face >= internalFaces && kindOfFace(face) == PatchKind.EMPTY;
    }

    private boolean isCoupled(int face) {
        return partner[face - internalFaces] >= 0;
    }

    /** The face that a coupled face is paired with. */
    public int partnerOf(int face) {
        return partner[face - internalFaces];
    }

    /** The cell on the far side of a face from its owner, or −1. */
    public int cellBeyond(int face) {
        return face < internalFaces ? neighbour[face] : isCoupled(face) ? owner[partnerOf(face)] : -1;
    }

    /** The cell that a slot stands for, or −1 on a patch that is not coupled. */
    public int cellOf(int slot) {
        return slot < cells ? slot : cellBeyond(slot - cells + internalFaces);
    }

    public int dimensions() {
        return emptyDirection.length() > 0 ? 2 : 3;
    }

    /** The extent of a 2D mesh in its empty direction; 1 in 3D. */
    public double thickness() {
        return thickness;
    }

    private double measureThickness() {
        for (int index = 0; index < kindOfPatch.length; index++) {
            Patch patch = poly.patches().get(index);
            if (kindOfPatch[index] == PatchKind.EMPTY && patch.size() > 0) {
                return 2 * offset(patch.start()).length();
            }
        }
        return 1;
    }

    /** Most runs need few face centres, so each is kept only once it has been asked for. */
    public Vec3 faceCentre(int face) {
        return faceCentres.at(face);
    }

    /** The same for a caller that visits all faces once: it takes longer, and keeps nothing. */
    public Vec3 measureFaceCentre(int face) {
        double[] centre = new double[3];
        FaceShape.measure(poly, face, centre, new double[3], 0);
        return Vec3.of(centre);
    }

    public Vec3 normal(int face) {
        return Vec3.at(area, face).unit();
    }

    /** The vector from a face's owner to its neighbour slot; only its normal part on a patch that is not coupled. */
    public Vec3 offset(int face) {
        Vec3 offset = Vec3.at(centre, neighbour[face]).minus(Vec3.at(centre, owner[face]));
        if (joinsCells(face)) {
            return offset;
        }
        Vec3 normal = normal(face);
        return normal.times(normal.dot(offset));
    }

    /** The linear interpolation of a scalar field to a face. */
    public double interpolate(double[] field, int face) {
        double far = field[neighbour[face]];
        return far + weight[face] * (field[owner[face]] - far);
    }

    /** Gives each boundary slot the value of its cell, or of the cell beyond if it is coupled. */
    public void extrapolate(double[] field, int components) {
        workers.forEach(faces - internalFaces, (from, to) -> {
            for (int face = internalFaces + from; face < internalFaces + to; face++) {
                for (int k = 0; k < components; k++) {
                    field[components * neighbour[face] + k] = field[components * owner[face] + k];
                }
            }
        });
        halo.exchange(field, components);
    }

    /** The sum of a face flux out of a cell. */
    public double outflow(double[] flux, int cell) {
        double sum = 0;
        for (int link = linkStart[cell]; link < linkStart[cell + 1]; link++) {
            int side = linkSide[link];
            sum += sign(side) * flux[side >> 1];
        }
        return sum;
    }

    /** Whether a field by slot has another value beyond any of a cell's faces. */
    public boolean variesAround(double[] field, int cell) {
        for (int link = linkStart[cell]; link < linkStart[cell + 1]; link++) {
            if (field[linkSlot[link]] != field[cell]) {
                return true;
            }
        }
        return false;
    }

    private void placeBoundarySlots(double[] faceCentre) {
        for (int index = 0; index < kindOfPatch.length; index++) {
            Patch patch = poly.patches().get(index);
            for (int face = patch.start(); face < patch.end(); face++) {
                kindOfFace[face - internalFaces] = kindOfPatch[index];
                neighbour[face] = cells + face - internalFaces;
                Vec3 position = Vec3.at(faceCentre, face);
                if (isCoupled(face)) {
                    position = position.plus(Vec3.at(centre, cellBeyond(face)))
                            .minus(Vec3.at(faceCentre, partnerOf(face)));
                }
                position.store(centre, neighbour[face]);
            }
        }
    }

    private Vec3 findEmptyDirection(Path source) {
        int[] empty =
                IntStream.range(internalFaces, faces).filter(this::isEmpty).toArray();
        if (empty.length == 0) {
            return Vec3.ZERO;
        }
        Vec3 normal = normal(empty[0]);
        Vec3 axis = new Vec3(
                Math.rint(Math.abs(normal.x())), Math.rint(Math.abs(normal.y())), Math.rint(Math.abs(normal.z())));
        boolean aligned =
                Arrays.stream(empty).allMatch(face -> normal(face).without(axis).length() < 1e-3);
        if (empty.length != 2 * cells || !aligned) {
            throw new InputException(
                    source,
                    "the empty patches do not make a 2D mesh; it must be one cell thick along x, y or z, with both"
                            + " of those sides empty and no others");
        }
        return axis;
    }

    private void measureFaces(double[] faceCentre, int from, int to) {
        for (int face = from; face < to; face++) {
            Vec3 faceArea = Vec3.at(area, face);
            Vec3 middle = Vec3.at(faceCentre, face);
            double near = Math.abs(faceArea.dot(middle.minus(Vec3.at(centre, owner[face]))));
            double far = Math.abs(faceArea.dot(Vec3.at(centre, neighbour[face]).minus(middle)));
            areaSize[face] = faceArea.length();
            weight[face] = near + far > 0 ? far / (near + far) : 0.5;
        }
    }

    private int[] countLinks() {
        int[] start = new int[cells + 1];
        for (int face = 0; face < faces; face++) {
            if (!isEmpty(face)) {
                start[owner[face] + 1]++;
            }
            if (face < internalFaces) {
                start[neighbour[face] + 1]++;
            }
        }
        for (int cell = 0; cell < cells; cell++) {
            start[cell + 1] += start[cell];
        }
        return start;
    }

    private void fillLinks() {
        int[] next = linkStart.clone();
        for (int face = 0; face < faces; face++) {
            if (!isEmpty(face)) {
                int link = next[owner[face]]++;
                linkSide[link] = 2 * face;
                linkSlot[link] = neighbour[face];
            }
            if (face < internalFaces) {
                int link = next[neighbour[face]]++;
                linkSide[link] = 2 * face + 1;
                linkSlot[link] = owner[face];
            }
        }
    }

    private void requirePositiveVolumes(Path source) {
        for (int cell = 0; cell < cells; cell++) {
            if (!(volume[cell] > 0)) {
                throw new InputException(
                        source,
                        "cell " + subdomain.cellId(cell) + " at " + Vec3.at(centre, cell)
                                + " has no positive volume; repair the mesh" + " (checkMesh lists its faults)");
            }
        }
    }
}
