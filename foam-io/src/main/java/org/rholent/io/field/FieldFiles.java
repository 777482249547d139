package org.rholent.io.field;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.internal.syntax.SyntaxTree;
import org.rholent.io.mesh.PolyMesh;

/** Reads and writes fields, in ascii or binary, packed or not. */
public final class FieldFiles {
    private FieldFiles() {}

    /** Whether the {@code class} in a header is that of a field on cells, faces or points. */
    public static boolean isFieldClass(String className) {
        return FieldClass.BY_NAME.containsKey(className);
    }

    /** Reads a field, and refuses one that does not fit the mesh. */
    public static Field read(Path file, PolyMesh mesh) {
        return read(Dictionary.read(file), mesh);
    }

    /** Makes a field from a file that is already parsed. */
    public static Field read(Dictionary file, PolyMesh mesh) {
        return new FieldReader(file, mesh, SyntaxTree.THROW).read();
    }

    /** Reports every way in which a field does not fit the mesh, where {@code read} stops at the first. */
    public static void check(Dictionary file, PolyMesh mesh, Consumer<InputException> problems) {
        try {
            new FieldReader(file, mesh, problems).check();
        } catch (InputException problem) {
            problems.accept(problem);
        }
    }

    /** The entries of {@code boundaryField} that name no patch or group of the mesh, and so have no effect. */
    public static List<Entry> unmatchedPatches(Dictionary file, PolyMesh mesh) {
        return new PatchMatcher(file.dictOrEmpty("boundaryField")).strangers(mesh.patches());
    }

    /** Writes {@code uniform} where all values are equal. */
    public static void write(Field field, Path file, WriteOptions options) {
        FieldWriter.write(field, file, options);
    }
}
