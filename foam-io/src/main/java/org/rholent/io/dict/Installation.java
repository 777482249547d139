package org.rholent.io.dict;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.internal.SourceLoader;

/** Finds the files that an installed OpenFOAM supplies. */
final class Installation {
    private final List<Path> etcFolders = new ArrayList<>();

    /** Uses the installation that the environment names, or else those in the usual places. */
    Installation(Map<String, String> environment) {
        String project = environment.get("WM_PROJECT_DIR");
        String etc = environment.getOrDefault("FOAM_ETC", project == null ? "" : project + "/etc");
        etcFolders.add(Path.of(environment.getOrDefault("HOME", "/"), ".OpenFOAM"));
        if (!etc.isEmpty()) {
            etcFolders.add(Path.of(etc));
            return;
        }
        for (String parent : List.of("/usr/lib/openfoam", "/opt", "/usr/share")) {
            List<Path> found = new ArrayList<>();
            try (DirectoryStream<Path> projects = Files.newDirectoryStream(Path.of(parent), "{openfoam,OpenFOAM}*")) {
                projects.forEach(folder -> found.add(folder.resolve("etc")));
            } catch (IOException absent) {
                continue;
            }
            found.sort(Comparator.reverseOrder());
            etcFolders.addAll(found);
        }
    }

    @Nullable
    Path file(Path relative) {
        for (Path etc : etcFolders) {
            Path file = SourceLoader.find(etc.resolve(relative));
            if (file != null) {
                return file;
            }
        }
        return null;
    }

    /** A file of this name anywhere below one of the given folders of {@code etc/caseDicts}. */
    @Nullable
    Path template(String name, List<String> folders) {
        for (Path etc : etcFolders) {
            for (String folder : folders) {
                Path root = etc.resolve("caseDicts").resolve(folder);
                if (!Files.isDirectory(root)) {
                    continue;
                }
                try (Stream<Path> files = Files.walk(root)) {
                    Path found = files.filter(
                                    file -> SourceLoader.plainName(file).equals(name) && Files.isRegularFile(file))
                            .min(Comparator.naturalOrder())
                            .orElse(null);
                    if (found != null) {
                        return found;
                    }
                } catch (IOException problem) {
                    throw new UncheckedIOException(problem);
                }
            }
        }
        return null;
    }

    /** Entries with the effect of a file under {@code etc}, for the few that need no installation. */
    static @Nullable String standIn(String name) {
        return switch (name.replace("caseDicts/postProcessing/", "")) {
            case "caseDicts/setConstraintTypes" -> constraintTypes();
            case "probes/probes.cfg" -> "type probes;";
            case "minMax/fieldMinMax.cfg" -> "type fieldMinMax;";
            case "minMax/minMaxComponents.cfg" -> "type fieldMinMax; mode component;";
            case "minMax/cellMinMax.cfg" -> "type volFieldValue; operation max;";
            case "minMax/cellMin.cfg" -> "type volFieldValue; operation min;";
            default -> null;
        };
    }

    /** Each constraint patch's group gets the field of its type. */
    private static String constraintTypes() {
        StringBuilder text = new StringBuilder();
        for (String type :
                List.of("cyclic", "cyclicAMI", "cyclicSlip", "empty", "symmetry", "symmetryPlane", "wedge")) {
            text.append(type).append(" { type ").append(type).append("; }\n");
        }
        for (String type : List.of("processor", "processorCyclic")) {
            text.append(type).append(" { type ").append(type).append("; value $internalField; }\n");
        }
        return text.toString();
    }
}
