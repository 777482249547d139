package org.rholent.convert.results;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Chooses fields or patches. Each entry is a name or a regular expression; no entry to include means all. */
public record NameFilter(List<String> include, List<String> exclude) {
    public static final NameFilter ALL = new NameFilter(List.of(), List.of());

    public boolean accepts(String name) {
        return accepts(List.of(name));
    }

    /** For a thing with several names, such as a patch and its groups. */
    public boolean accepts(Collection<String> names) {
        return (include.isEmpty() || include.stream().anyMatch(entry -> matchesAny(entry, names)))
                && exclude.stream().noneMatch(entry -> matchesAny(entry, names));
    }

    /** The entries to include that match none of the names. */
    public List<String> unmatched(Collection<String> names) {
        return include.stream().filter(entry -> !matchesAny(entry, names)).toList();
    }

    public static boolean matchesAny(String entry, Collection<String> names) {
        if (names.contains(entry)) {
            return true;
        }
        try {
            return names.stream().anyMatch(Pattern.compile(entry).asMatchPredicate());
        } catch (PatternSyntaxException plainName) {
            return false;
        }
    }
}
