package org.rholent.io.dict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dictionary while it is being read, and the rules by which a macro's name leads to an entry. */
final class Scope {
    final Dictionary dict;
    private final @Nullable Scope parent;

    /** Whether the dictionary stands in a list. To OpenFOAM that is just part of an entry's value. */
    private final boolean inValue;

    /** The sub-dictionary that is being read, which is not yet an entry. */
    private @Nullable Dictionary open;

    Scope(Dictionary top) {
        this(top, null, false);
    }

    private Scope(Dictionary dict, @Nullable Scope parent, boolean inValue) {
        this.dict = dict;
        this.parent = parent;
        this.inValue = inValue;
    }

    Scope enter(Dictionary inner, boolean asValue) {
        open = inner;
        return new Scope(inner, this, asValue || inValue);
    }

    boolean isTop() {
        return parent == null;
    }

    Scope top() {
        return parent == null ? this : parent.top();
    }

    /** Finds {@code a}, {@code a.b}, {@code :a}, {@code ..a}, {@code a/b}, {@code /a}, {@code !a} or {@code ../a}. */
    @Nullable
    Entry find(String name, boolean byPattern) {
        Scope real = this;
        while (real.inValue && real.parent != null) {
            real = real.parent;
        }
        Entry outer = real.findFromHere(name, byPattern);
        return outer != null || real == this ? outer : findFromHere(name, byPattern);
    }

    private @Nullable Entry findFromHere(String name, boolean byPattern) {
        if (name.isEmpty()) {
            return null;
        }
        if (":^!/".indexOf(name.charAt(0)) >= 0) {
            return top().below(name.substring(name.startsWith("!/") ? 2 : 1), byPattern);
        }
        if (name.charAt(0) == '.') {
            return relative(name, byPattern);
        }
        for (Scope scope = this; scope != null; scope = scope.parent) {
            Entry found = scope.below(name, byPattern);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable Entry relative(String name, boolean byPattern) {
        Scope scope = this;
        int at = 0;
        boolean slashes = name.startsWith("./") || name.startsWith("../");
        while (scope != null && name.startsWith(".", at)) {
            if (slashes) {
                scope = name.startsWith("../", at) ? scope.parent : scope;
                at = name.indexOf('/', at) < 0 ? name.length() : name.indexOf('/', at) + 1;
            } else {
                scope = at++ > 0 ? scope.parent : scope;
            }
        }
        return scope == null ? null : scope.below(name.substring(at), byPattern);
    }

    private @Nullable Entry below(String path, boolean byPattern) {
        Entry found = below(dict, path, byPattern);
        if (found != null || open == null || !path.startsWith(open.name) || path.length() <= open.name.length()) {
            return found;
        }
        boolean inside = "./".indexOf(path.charAt(open.name.length())) >= 0;
        return inside ? below(open, path.substring(open.name.length() + 1), byPattern) : null;
    }

    /** Follows a path down. A keyword may hold dots itself, as in {@code solvers.alpha.water.nAlphaCorr}. */
    static @Nullable Entry below(Dictionary dict, String path, boolean byPattern) {
        Entry whole = dict.lookUp(path, false);
        if (whole != null) {
            return whole;
        }
        char separator = path.indexOf('/') >= 0 ? '/' : '.';
        boolean entered = false;
        for (int at = path.indexOf(separator); at > 0; at = path.indexOf(separator, at + 1)) {
            // Only one pattern is followed from each dictionary, or the search could take exponential time.
            Entry head = dict.lookUp(path.substring(0, at), byPattern && !entered);
            if (head != null && head.isDict()) {
                entered = true;
                Entry found = below(head.values.get(0).dict(), path.substring(at + 1), byPattern);
                if (found != null) {
                    head.read = true;
                    return found;
                }
            }
        }
        return byPattern && separator == '.' ? dict.lookUp(path, true) : null;
    }

    /** The names that a misspelt macro might have meant. */
    List<String> visibleNames() {
        List<String> names = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.parent) {
            scope.dict.byKey.keySet().stream().limit(1000).forEach(names::add);
        }
        return names;
    }
}
