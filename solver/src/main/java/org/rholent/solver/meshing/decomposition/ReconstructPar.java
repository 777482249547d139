package org.rholent.solver.meshing.decomposition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.solver.meshing.Staging;

/** Joins the processors' results into time folders of the case, each of which appears whole or not at all. */
public final class ReconstructPar {
    private final FoamCase foamCase;
    private final String region;
    private final Consumer<String> log;
    private final List<FoamCase> processors;
    private final FieldParts fields;

    /** Takes a case, or with its name one of its regions. */
    public ReconstructPar(FoamCase foamCase, String region, Consumer<String> log) {
        this.foamCase = foamCase;
        this.region = region;
        this.log = log;
        processors = foamCase.processors();
        fields = new FieldParts(foamCase.mesh(), ProcessorMesh.readAll(foamCase));
    }

    /** Joins the times that the case lacks, and those after its first that the processors have written again since. */
    public static void reconstruct(FoamCase foamCase, Consumer<String> log) throws IOException {
        ReconstructPar tool = new ReconstructPar(foamCase, "", log);
        for (TimeFolder time : tool.times()) {
            if (tool.isNew(time) || tool.isRewritten(time)) {
                tool.join(time, name -> true);
            }
        }
    }

    /** The times that all processors have, as the first one's folders. A killed run may leave one that only some have. */
    public List<TimeFolder> times() {
        List<TimeFolder> complete = new ArrayList<>();
        for (TimeFolder time : processors.get(0).times()) {
            if (processors.stream().allMatch(processor -> processor.has(time.name()))) {
                complete.add(time);
            } else {
                log.accept("Left out time " + time.name() + ", which not all processors have written");
            }
        }
        return complete;
    }

    public boolean isNew(TimeFolder time) {
        return foamCase.times().stream().noneMatch(own -> own.value() == time.value());
    }

    /** A solver's {@code uniform/time} is new at each write, while a copy of it keeps its date. */
    private boolean isRewritten(TimeFolder time) throws IOException {
        Path theirs = time.path().resolve("uniform/time");
        Path ours = foamCase.time(time.name()).path().resolve("uniform/time");
        return time.value() > foamCase.times().get(0).value()
                && Files.exists(theirs)
                && Files.exists(ours)
                && Files.getLastModifiedTime(theirs).compareTo(Files.getLastModifiedTime(ours)) > 0;
    }

    /** Joins the wanted fields of a time, and returns their number. */
    public int join(TimeFolder time, Predicate<String> wanted) throws IOException {
        TimeFiles.requireFixedMesh(processors.get(0), time, log);
        List<String> names = time.fieldNames().stream().filter(wanted).toList();
        if (names.isEmpty()) {
            return 0;
        }
        try (Staging staging = new Staging(foamCase.folder(), "reconstruction")) {
            Path draft = staging.folder().resolve(time.name());
            // Collated files hold all processors' copies in one, which is no use to the whole case.
            if (foamCase.has("processor0")) {
                TimeFiles.copyUniform(time, draft.resolve(region));
            }
            for (String name : names) {
                FieldFiles.write(
                        fields.join(pieces(time, name)),
                        draft.resolve(region).resolve(name),
                        TimeFiles.lossless(foamCase));
            }
            staging.commit();
        }
        log.accept("Reconstructed time " + time.name() + ": " + String.join(" ", names));
        return names.size();
    }

    private List<Field> pieces(TimeFolder time, String name) {
        List<Field> pieces = new ArrayList<>();
        for (FoamCase processor : processors) {
            TimeFolder own = processor.time(time.name());
            Field piece = own.field(name);
            Field first = pieces.isEmpty() ? piece : pieces.get(0);
            if (piece.support() != first.support()
                    || piece.rank() != first.rank()
                    || piece.patches().isEmpty() != first.patches().isEmpty()) {
                throw new InputException(
                        own.path().resolve(name),
                        "its class is not that of the first processor's field; restore the file, or leave the field out with -fields");
            }
            pieces.add(piece);
        }
        return pieces;
    }
}
