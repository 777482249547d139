package org.rholent.solver.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.front.DistanceField;
import org.rholent.solver.front.FrontImport;
import org.rholent.solver.front.FrontSettings;
import org.rholent.solver.front.GivenShape;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.Bounds;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.legacy.OldForm;
import org.rholent.solver.parallel.Workers;
import org.rholent.solver.subdomain.Subdomain;

/** A case's interface on its mesh, with the steps that set up the front and its fields. It knows nothing of the flow. */
public final class FrontSetUp {
    /** Where a case keeps its initial front. */
    public static final String FRONT_FILE = "constant/front.stl";

    /** What older cases call alpha. */
    public static final List<String> OLD_ALPHA_NAMES = List.of("markerField", "alpha1");

    public final FvMesh mesh;
    final TrackedInterface tracked;
    final Consumer<String> warnings;
    final Consumer<String> notes;
    private final FrontSettings settings;
    private final String alphaName;
    private final boolean compat;
    private boolean warnedOfLooseEnd;

    /** What is assumed for old forms goes to {@code notes}. */
    public FrontSetUp(
            FoamCase foamCase,
            FrontSettings settings,
            Subdomain subdomain,
            boolean compat,
            Workers workers,
            Consumer<String> warnings,
            Consumer<String> notes) {
        this.settings = settings;
        this.compat = compat;
        this.warnings = warnings;
        this.notes = notes;
        alphaName = Fluids.alphaName(foamCase);
        mesh = meshOf(foamCase, subdomain, workers);
        tracked = new TrackedInterface(mesh, settings, compat);
    }

    public static FrontSettings settings(FoamCase foamCase, Consumer<String> notes) {
        return new FrontSettings(foamCase.dictionary("system/lentSolution"), Fluids.alphaName(foamCase), notes);
    }

    /** The file to name when the mesh does not do. */
    static Path meshSource(FoamCase foamCase) {
        return Stream.of("constant/polyMesh/boundary", OldForm.BLOCK_MESH_PLACE.form, "system/blockMeshDict")
                .map(foamCase.folder()::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElse(foamCase.folder().resolve("constant/polyMesh/boundary"));
    }

    private static FvMesh meshOf(FoamCase foamCase, Subdomain subdomain, Workers workers) {
        Path source = meshSource(foamCase);
        FvMesh mesh = new FvMesh(subdomain, source, workers);
        requireThickPeriods(mesh, source);
        return mesh;
    }

    /** In a thinner period, the edges on either side of a cell would join the same two nodes. */
    private static void requireThickPeriods(FvMesh mesh, Path meshSource) {
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            if (mesh.joinsCells(face)) {
                Vec3 period = mesh.faceCentre(mesh.partnerOf(face)).minus(mesh.faceCentre(face));
                if (Math.abs(mesh.offset(face).dot(period)) > 0.4 * period.dot(period)) {
                    throw new InputException(
                            meshSource,
                            "fewer than three cells lie between two cyclic patches; add cells, or for a 2D flow make"
                                    + " the patches empty");
                }
            }
        }
    }

    /** Makes the front from {@code frontSurface}. */
    public TriSurface createFront() {
        tracked.startFromSurface();
        tracked.startWithDistance(tracked.front());
        requireFrontInMesh(settings.surfaceLocation);
        return tracked.front().toSurface();
    }

    /** The same for a caller that needs only the front, and none of its fields. */
    public static TriSurface createFront(FoamCase foamCase, FrontSettings settings, boolean compat, Workers workers) {
        FvMesh mesh = meshOf(foamCase, Subdomain.whole(foamCase.mesh()), workers);
        TriSurface front = GivenShape.triangulate(mesh, settings, compat).toSurface();
        if (front.triangleCount() == 0) {
            throw cutsNoCell(mesh, settings.surfaceLocation);
        }
        return front;
    }

    /** The case's own initial front, if it has one. An empty file only holds its place. */
    public static @Nullable Path storedFront(FoamCase foamCase) {
        return Stream.of(FRONT_FILE, OldForm.FRONT_FOLDER.form)
                .map(foamCase.folder()::resolve)
                .filter(file -> file.toFile().length() > 0)
                .findFirst()
                .orElse(null);
    }

    /** Takes the case's own initial front. */
    public void loadFront(FoamCase foamCase) {
        Path file = storedFront(foamCase);
        if (file != null && !file.endsWith(FRONT_FILE)) {
            notes.accept(OldForm.FRONT_FOLDER.at(Location.of(file)));
        }
        loadFront(file != null ? file : foamCase.folder().resolve(FRONT_FILE));
    }

    /** Takes an initial front from a surface file. */
    public void loadFront(Path file) {
        resumeFront(file);
        requireFrontInMesh(Location.of(file));
        Vec3 looseEnd = tracked.looseEnd();
        if (looseEnd != null && !warnedOfLooseEnd) {
            warnedOfLooseEnd = true;
            warnings.accept(Location.of(file) + ": the surface is open at " + looseEnd
                    + ", within the fluid, and so does not part"
                    + " the phases there; close it, or let it end beyond the patches");
        }
    }

    /** The same for the front of a run under way, which may have left the mesh. */
    void resumeFront(Path file) {
        if (!Files.exists(file)) {
            throw new InputException(
                    file, "no such file; make the front with lentCreateFront, or name a surface file with -front");
        }
        TriSurface surface = SurfaceFiles.read(file);
        if (compat && file.toString().toLowerCase(Locale.ROOT).endsWith(".stl")) {
            // OpenFOAM reads STL coordinates in single precision.
            double[] rounded =
                    Arrays.stream(surface.points()).map(x -> (float) x).toArray();
            surface = new TriSurface(rounded, surface.triangles());
        }
        tracked.startWithDistance(FrontImport.of(surface, file, warnings));
    }

    private void requireFrontInMesh(Location source) {
        if (!DistanceField.changesSign(tracked.distance.points, mesh)) {
            throw cutsNoCell(mesh, source);
        }
    }

    private static InputException cutsNoCell(FvMesh mesh, Location source) {
        Bounds bounds = Bounds.of(mesh.poly.points());
        return new InputException(
                source,
                "the front cuts no cell: it lies outside the mesh, which spans " + bounds.low() + " to " + bounds.high()
                        + ", or is smaller than a cell; move it, scale it or refine the mesh");
    }

    /** Writes alpha and the distances of the current front over those of a time folder. */
    public void setFields(FoamCase foamCase, Path folder) {
        InterfaceFields fields = new InterfaceFields(new FieldFolder(foamCase, folder, mesh), alphaName, false, notes);
        tracked.volumeFractions(fields.alpha);
        for (Field field : fields.toStored(tracked.distance)) {
            FieldFiles.write(mesh.subdomain.toStored(field), folder.resolve(field.name()), foamCase.writeOptions());
        }
    }
}
