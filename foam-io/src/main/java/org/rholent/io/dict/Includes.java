package org.rholent.io.dict;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.syntax.Node;
import org.rholent.io.internal.syntax.SyntaxTree;

/** Finds and reads the other files that a dictionary names. */
final class Includes {
    private static final String INSTALL = "set WM_PROJECT_DIR to an OpenFOAM that has it, or copy its entries here";

    private final Resolver resolver;
    private final Map<Path, SyntaxTree> trees = new HashMap<>();
    private final Map<Path, Dictionary> otherFiles = new HashMap<>();
    private final Set<Path> valueFiles = new HashSet<>();
    private final Set<Entry> arguments = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Installation installation;

    Includes(Resolver resolver) {
        this.resolver = resolver;
    }

    /** An environment variable, or one of those that OpenFOAM's programs set for themselves. */
    @Nullable
    String variable(String name) {
        Path folder = resolver.reader.caseFolder.toAbsolutePath().normalize();
        return switch (name) {
            case "FOAM_CASE" -> folder.toString();
            case "FOAM_EXECUTABLE" -> resolver.reader.environment.getOrDefault(name, "rholent");
            case "FOAM_CASENAME" -> String.valueOf(folder.getFileName());
            default -> resolver.reader.environment.get(name);
        };
    }

    void statements(String directive, String name, Span span, Scope scope) {
        if (directive.endsWith("Etc") && name.startsWith("caseDicts/") && etcFile(name, span) == null) {
            String standIn = Installation.standIn(name);
            if (standIn != null) {
                Source builtIn = span.source().derive(standIn, span.start());
                resolver.budget.spend(builtIn.size(), span);
                resolver.splice(SyntaxTree.parse(builtIn, SyntaxTree.THROW), scope);
                return;
            }
            if (name.startsWith("caseDicts/postProcessing/") && directive.equals("#includeEtc")) {
                // Such a file gives a function object its type; the rest of controlDict is of use without it.
                String problem = "no installed OpenFOAM has etc/" + name + "; " + INSTALL;
                scope.dict.put(
                        new Entry(Entry.Key.plain("type", span), List.of(Value.deferred(span, span.text(), problem))));
                return;
            }
        }
        Path file = locate(directive, name, span);
        if (file != null) {
            splice(file, span, scope);
        }
    }

    List<Value> values(String directive, String name, Span span, Scope scope) {
        Path file = locate(directive, name, span);
        List<Value> values = new ArrayList<>();
        if (file != null) {
            resolver.budget.within(file, span, () -> {
                Source source = SourceLoader.load(file);
                charge(source, valueFiles.add(key(file)), span);
                List<Node> nodes = SyntaxTree.parseValues(source);
                boolean header =
                        nodes.size() > 1 && Span.of(source, nodes.get(0)).text().equals("FoamFile");
                values.addAll(resolver.values(source, nodes.subList(header ? 2 : 0, nodes.size()), span, scope));
            });
        }
        return values;
    }

    private void splice(Path file, Span span, Scope scope) {
        resolver.budget.within(file, span, () -> resolver.splice(tree(file, span), scope));
    }

    private SyntaxTree tree(Path file, Span span) {
        SyntaxTree tree = trees.get(key(file));
        boolean first = tree == null;
        if (tree == null) {
            tree = SyntaxTree.parse(SourceLoader.load(file), resolver.reader.problems);
            trees.put(key(file), tree);
        }
        charge(tree.source(), first, span);
        return tree;
    }

    /** A file's first use is input like any other. Each further one is an expansion. */
    private void charge(Source source, boolean first, Span span) {
        if (first) {
            resolver.budget.earn(source.size());
        } else {
            resolver.budget.spend(5 * Budget.DICTIONARY + source.size(), span);
        }
    }

    private static Path key(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException unreachable) {
            return file.toAbsolutePath();
        }
    }

    /** The dictionary that {@code $file!keyword} names. */
    Dictionary otherFile(String name, Span span, Scope scope) {
        Path wanted = path(name, span, scope.top().dict.span.source().file());
        Path file = find(wanted);
        if (file == null) {
            throw span.error("cannot read '" + name + "': " + SourceLoader.whyMissing(wanted));
        }
        Dictionary known = otherFiles.get(key(file));
        if (known != null) {
            return known;
        }
        SyntaxTree tree = tree(file, span);
        Dictionary dict = new Dictionary("", new Span(tree.source(), -1, -1));
        resolver.budget.within(file, span, () -> resolver.splice(tree, new Scope(dict)));
        otherFiles.put(key(file), dict);
        return dict;
    }

    /** The file to include, or null for an optional one that is absent. */
    private @Nullable Path locate(String directive, String name, Span span) {
        boolean optional = directive.startsWith("#s") || directive.equals("#includeIfPresent");
        if (directive.endsWith("Etc") || name.startsWith("<etc>/")) {
            Path file = etcFile(name.replace("<etc>/", ""), span);
            if (file == null && !optional) {
                throw span.error("no installed OpenFOAM has etc/" + name + "; " + INSTALL);
            }
            return file;
        }
        Path wanted = path(name, span, span.source().file());
        Path file = find(wanted);
        if (file == null && !optional) {
            throw span.error("cannot include '" + name + "': " + SourceLoader.whyMissing(wanted));
        }
        return file;
    }

    /** OpenFOAM.org falls back on a file's {@code .orig}. */
    private static @Nullable Path find(Path wanted) {
        Path file = SourceLoader.find(wanted);
        return file != null ? file : SourceLoader.find(wanted.resolveSibling(wanted.getFileName() + ".orig"));
    }

    private @Nullable Path etcFile(String name, Span span) {
        return installation().file(parse(name, span));
    }

    private Path path(String name, Span span, Path from) {
        Path caseFolder = resolver.reader.caseFolder;
        for (String tag : List.of("case", "constant", "system")) {
            if (name.startsWith("<" + tag + ">/")) {
                Path folder = tag.equals("case") ? caseFolder : caseFolder.resolve(tag);
                return folder.resolve(parse(name.substring(tag.length() + 3), span));
            }
        }
        if (name.startsWith("~/")) {
            return parse(resolver.reader.environment.getOrDefault("HOME", "") + name.substring(1), span);
        }
        Path beside = from.resolveSibling(parse(name, span));
        if (!name.startsWith("./")) {
            return beside;
        }
        // OpenFOAM takes ./ for the working directory, which is the case when it runs.
        Path inCase = caseFolder.resolve(parse(name.substring(2), span));
        return SourceLoader.find(inCase) == null && SourceLoader.find(beside) != null ? beside : inCase;
    }

    private static Path parse(String name, Span span) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw span.error(
                    Source.quote(name) + " is not a path on this system; rename the file, or use a UTF-8 locale");
        }
    }

    private Installation installation() {
        if (installation == null) {
            installation = new Installation(resolver.reader.environment);
        }
        return installation;
    }

    /** Whether an entry was given to #includeFunc, so that it overrides the template's. */
    boolean isArgument(Entry entry) {
        return !arguments.isEmpty() && arguments.contains(entry);
    }

    /** Adds the dictionary that {@code #includeFunc name(arguments)} stands for. */
    void call(String directive, Span written, Span span, Scope scope) {
        Call call = Call.parse(resolver.macros.expand(written.text(), written, scope, Macros::bare));
        Entry.Key key = Entry.Key.plain(call.entryName(), written);
        Path file = template(directive, call.template(), span);
        if (file == null) {
            String problem =
                    "neither the case nor an installed OpenFOAM has " + Source.quote(call.template()) + "; " + INSTALL;
            scope.dict.put(new Entry(key, List.of(Value.deferred(span, span.text(), problem))));
            return;
        }
        Dictionary dict = new Dictionary(key.name(), written);
        Scope inner = scope.enter(dict, false);
        call.entries().forEach((name, text) -> {
            Entry argument = new Entry(Entry.Key.plain(name, written), resolver.parseValues(text, written, inner));
            arguments.add(argument);
            dict.put(argument);
        });
        resolver.budget.nested(span, () -> splice(file, span, inner));
        Entry wrapped = dict.lookUp(call.template(), false);
        Dictionary result = dict;
        if (wrapped != null && wrapped.isDict()) {
            result = wrapped.dict();
            dict.entries().stream().filter(this::isArgument).forEach(result::put);
        }
        scope.dict.merge(new Entry(key, List.of(Value.of(span, result))));
    }

    private @Nullable Path template(String directive, String name, Span span) {
        boolean model = directive.equals("#includeModel");
        Path own = SourceLoader.find(resolver.reader
                .caseFolder
                .resolve(model ? "constant" : "system")
                .resolve(parse(name, span)));
        if (own != null) {
            return own;
        }
        boolean function = directive.equals("#includeFunc");
        return installation()
                .template(
                        name,
                        function
                                ? List.of("postProcessing", "functions")
                                : List.of(model ? "fvModels" : "fvConstraints"));
    }
}
