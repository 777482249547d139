package org.rholent.convert.results;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.field.Field;

/** The parts of a decomposed case, joined in memory. */
final class DecomposedStore implements Store {
    private final List<FolderStore> processors;
    private @Nullable JoinedMesh joined;

    DecomposedStore(List<FolderStore> processors) {
        this.processors = processors;
    }

    @Override
    public List<String> fieldNames(String time) {
        return processors.get(0).fieldNames(time);
    }

    @Override
    public boolean isFaceField(String time, String name) {
        return processors.get(0).isFaceField(time, name);
    }

    @Override
    public int step(String time) {
        return processors.get(0).step(time);
    }

    @Override
    public boolean hasMesh(String time) {
        return processors.get(0).hasMesh(time);
    }

    @Override
    public Domain domain(String time) {
        return join(time).domain();
    }

    @Override
    public Field field(String time, String name, Domain domain) {
        JoinedMesh mesh = join(time);
        List<Field> parts = IntStream.range(0, processors.size())
                .mapToObj(i -> processors.get(i).field(time, name, mesh.parts.get(i)))
                .toList();
        return JoinedField.of(mesh, parts);
    }

    private JoinedMesh join(String time) {
        List<Domain> parts = processors.stream().map(part -> part.domain(time)).toList();
        if (joined == null || !joined.parts.equals(parts)) {
            List<Path> boundaryFiles = processors.stream()
                    .map(part -> part.meshFile("constant", "boundary"))
                    .toList();
            List<int[]> cellNumbers =
                    processors.stream().map(part -> part.cellNumbers(time)).toList();
            joined = new JoinedMesh(parts, boundaryFiles, cellNumbers);
        }
        return joined;
    }
}
