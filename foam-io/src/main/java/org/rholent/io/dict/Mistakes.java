package org.rholent.io.dict;

import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.internal.Source;

/** Finds out why a keyword is not there. */
final class Mistakes {
    private Mistakes() {}

    static InputException missing(Dictionary dict, String key) {
        refuseIfHidden(dict, key);
        String where = dict.name.isEmpty() ? "" : " in " + Source.quote(dict.name);
        List<String> unused = dict.byKey.values().stream()
                .filter(entry -> !entry.read)
                .map(Entry::key)
                .toList();
        String nearest = Spelling.nearest(key, unused);
        return dict.span.error("missing entry '" + key + "'" + where + "; add it"
                + (nearest == null ? "" : ", or check the spelling of '" + nearest + "'"));
    }

    /** Throws if the keyword is there in another letter case, or was swallowed by an entry that lacks its end. */
    static void refuseIfHidden(Dictionary dict, String key) {
        for (Entry entry : dict.byKey.values()) {
            // Short names such as N and n, or Cp and cp, are often meant to differ.
            if (!entry.read && key.length() > 2 && entry.key().equalsIgnoreCase(key)) {
                throw entry.error(Source.quote(entry.key()) + " has the wrong letter case; write '" + key + "'");
            }
            for (int i = 1; i + 1 < entry.values.size(); i++) {
                if (entry.values.get(i).token.equals(key) && Entry.startsLine(entry.values, i)) {
                    throw entry.missingSemicolon(entry.values.get(i - 1));
                }
            }
        }
    }
}
