package org.rholent.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;
import org.rholent.io.Location;

/** What a variant's files are made from: some are copied, and the others filled in. */
final class CaseTemplate {
    private static final String DERIVED = "derivedParameters.py";
    private static final String BLOCK_MESH = "blockMeshDict";
    private static final Pattern SUFFIX = Pattern.compile("\\.(template|(pre|post|final|geo)Template)$");

    /** Options for remeshing compound surfaces, which gmsh 4 refuses, and which do nothing to LENT's fronts. */
    private static final Pattern DROPPED_BY_GMSH = Pattern.compile("(?m)^Mesh\\.Remesh(Algorithm|Parametrization)\\b");

    /** A filled-in variant that is not yet written. */
    record Expansion(Map<String, String> parameters, Map<String, String> texts) {}

    final Path folder;
    private final MeshKind mesh;
    private final SortedMap<String, Path> sources;
    private final SortedMap<String, Template> templates = new TreeMap<>();
    private final String derivation;
    private final byte[] digest;

    CaseTemplate(Path folder, MeshKind mesh, @Nullable String meshDict, Map<String, String> geometry) {
        this.folder = folder;
        this.mesh = mesh;
        sources = TemplateFolder.files(folder);
        chooseInitialFields();
        chooseMeshFiles(meshDict);
        for (String name : List.copyOf(sources.keySet())) {
            if (SUFFIX.matcher(name).find()) {
                addTemplate(name, geometry);
            }
        }
        Path script = sources.get(DERIVED);
        derivation = script == null ? "" : TextFiles.read(script);
        digest = digestOfSources();
    }

    /** LENT's oldest cases keep one set of fields for each kind of mesh. */
    private void chooseInitialFields() {
        for (String chosen : List.of("0.org_" + mesh + "Mesh/", "0.org/", "0.orig/", "0.org_blockMesh/")) {
            Map<String, Path> fields = new TreeMap<>(sources.subMap(chosen, chosen + Character.MAX_VALUE));
            if (!fields.isEmpty()) {
                sources.keySet().removeIf(name -> name.matches("0(\\.ori?g(_\\w+Mesh)?)?/.*"));
                fields.forEach((name, file) -> sources.put("0.org/" + name.substring(chosen.length()), file));
                return;
            }
        }
    }

    /** Leaves out what only other kinds of mesh read, so that a study need not define their parameters. */
    private void chooseMeshFiles(@Nullable String meshDict) {
        Path chosen = meshDict == null ? null : sources.remove("system/" + meshDict);
        if (meshDict != null && chosen == null) {
            throw new InputException(
                    folder.resolve("system").resolve(meshDict), "no such file; give -mesh-dict a name in this folder");
        }
        for (MeshKind kind : MeshKind.values()) {
            for (String suffix : List.of(".template", "")) {
                Path own = sources.remove("system/meshDict." + kind + suffix);
                if (kind != mesh) {
                    sources.remove(kind.script() + suffix);
                } else if (chosen == null) {
                    chosen = own;
                }
            }
        }
        if (chosen != null) {
            sources.put("system/" + (mesh.usesCfMesh() ? "meshDict" : BLOCK_MESH) + ".template", chosen);
        }
    }

    private void addTemplate(String name, Map<String, String> geometry) {
        Path file = sources.getOrDefault(name, folder);
        String target = SUFFIX.matcher(name).replaceFirst(name.endsWith(".geoTemplate") ? ".geo" : "");
        if (name.endsWith(".template") && sources.containsKey(target + ".preTemplate")) {
            return;
        }
        StringBuilder text = new StringBuilder(TextFiles.read(file));
        if (name.endsWith(".preTemplate")) {
            text.append('\n');
            geometry.forEach((key, value) -> text.append(key + " " + value + ";\n"));
        }
        if (name.endsWith(".geoTemplate")) {
            text.replace(0, text.length(), DROPPED_BY_GMSH.matcher(text).replaceAll("// $0"));
        }
        boolean coarse = mesh == MeshKind.HEXREFINED && target.endsWith("/" + BLOCK_MESH);
        templates.put(
                target,
                new Template(
                        coarse ? text.toString().replaceAll("\\bresolution\\b", "n_base") : text.toString(), file));
    }

    /** The end of each variant's folder name. */
    String name() {
        String own = Disk.name(folder);
        return own.startsWith(TemplateFolder.LENT_PREFIX) ? "template_copy_" + mesh : own;
    }

    /** Every word in the code of the templates and in the script that derives parameters. */
    Set<String> wordsInCode() {
        Set<String> words = new HashSet<>(List.of(derivation.split("\\W+", -1)));
        templates.values().stream()
                .flatMap(template -> template.code().stream())
                .forEach(code -> words.addAll(List.of(code.split("\\W+", -1))));
        return words;
    }

    Expansion expand(Scope scope) {
        if (!derivation.isBlank()) {
            scope.execute(derivation, Location.of(folder.resolve(DERIVED)));
        }
        Map<String, String> parameters = scope.values();
        Map<String, String> texts = new LinkedHashMap<>();
        templates.forEach((target, template) -> texts.put(target, template.fill(scope)));
        return new Expansion(parameters, texts);
    }

    /** The copy is writable whatever the template is, and its scripts have Unix line ends. */
    void write(Expansion expansion, Path target) throws IOException {
        for (Map.Entry<String, Path> source : sources.entrySet()) {
            String name = source.getKey();
            if (SUFFIX.matcher(name).find() || templates.containsKey(name)) {
                continue;
            }
            Path file = place(target, name);
            if (name.endsWith(".sh")) {
                Files.writeString(file, TextFiles.read(source.getValue()));
            } else {
                try (InputStream in = Files.newInputStream(source.getValue())) {
                    Files.copy(in, file);
                }
            }
            allowExecution(file, Files.isExecutable(source.getValue()));
        }
        for (Map.Entry<String, String> text : expansion.texts.entrySet()) {
            Path file = Files.writeString(place(target, text.getKey()), text.getValue());
            allowExecution(file, text.getValue().startsWith("#!/"));
        }
    }

    private static Path place(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return file;
    }

    private static void allowExecution(Path file, boolean wanted) {
        if (wanted || file.toString().endsWith(".sh")) {
            // A file system without modes refuses; the study starts scripts through their interpreter anyway.
            boolean unused = file.toFile().setExecutable(true);
        }
    }

    /** Tells variants apart that were made from other files or values. Stored, so its formula must stay. */
    String fingerprint(Map<String, String> values) {
        MessageDigest sum = sha256();
        sum.update(digest);
        new TreeMap<>(values).forEach((name, value) -> sum.update((name + "\0" + value + "\0").getBytes(UTF_8)));
        return HexFormat.of().formatHex(sum.digest(), 0, 16);
    }

    private byte[] digestOfSources() {
        MessageDigest sum = sha256();
        sum.update((mesh + "\0").getBytes(UTF_8));
        sources.forEach((name, file) -> {
            sum.update((name + "\0").getBytes(UTF_8));
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), sum)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        });
        return sum.digest();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-256", impossible);
        }
    }
}
