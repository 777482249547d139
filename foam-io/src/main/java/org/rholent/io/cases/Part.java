package org.rholent.io.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.io.InputException;

/**
 * Where one processor's files lie.
 *
 * @param block its number within the collated files of that folder, or -1 if the files are its own
 */
record Part(Path folder, int block) {
    private static final Pattern OWN = Pattern.compile("processor(\\d{1,7})");
    private static final Pattern COLLATED = Pattern.compile("processors(\\d{1,7})(?:_(\\d{1,7})-(\\d{1,7}))?");

    /** The parts of a decomposed case, in order; {@code processorN} folders win over collated ones. */
    static List<Part> of(Path caseFolder) {
        Map<Integer, Part> own = new TreeMap<>();
        Map<Integer, Part> collated = new TreeMap<>();
        int collatedTotal = -1;
        for (String name : Folders.names(caseFolder)) {
            Path folder = caseFolder.resolve(name);
            Matcher single = OWN.matcher(name);
            Matcher many = COLLATED.matcher(name);
            if (single.matches() && Files.isDirectory(folder)) {
                own.put(Integer.parseInt(single.group(1)), new Part(folder, -1));
            } else if (many.matches() && Files.isDirectory(folder)) {
                int total = Integer.parseInt(many.group(1));
                if (collatedTotal >= 0 && total != collatedTotal) {
                    throw new InputException(
                            folder,
                            "the case is also decomposed for " + collatedTotal + " processors; remove one of the two");
                }
                collatedTotal = total;
                int first = many.group(2) == null ? 0 : Integer.parseInt(many.group(2));
                int last = many.group(3) == null ? total - 1 : Integer.parseInt(many.group(3));
                for (int rank = first; rank <= last; rank++) {
                    collated.put(rank, new Part(folder, rank - first));
                }
            }
        }
        Map<Integer, Part> found = own.isEmpty() ? collated : own;
        for (int rank = 0; rank < Math.max(found.size(), own.isEmpty() ? collatedTotal : 0); rank++) {
            if (!found.containsKey(rank)) {
                throw new InputException(
                        caseFolder,
                        "the files of processor " + rank + " are missing; restore them, or decompose again");
            }
        }
        return new ArrayList<>(found.values());
    }
}
