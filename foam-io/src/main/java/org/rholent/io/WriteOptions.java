package org.rholent.io;

import java.util.Map;
import org.rholent.io.dict.Dictionary;

/**
 * How files are written.
 *
 * @param precision the significant digits of numbers written as text
 */
public record WriteOptions(boolean binary, int precision, boolean gzip) {
    private static final int MOST_DIGITS = 100;

    /** From {@code writeFormat}, {@code writePrecision} and {@code writeCompression}, with OpenFOAM's defaults. */
    public static WriteOptions of(Dictionary controlDict) {
        boolean binary = !controlDict.word("writeFormat", "").isEmpty()
                && controlDict.choice("writeFormat", "write format", Map.of("ascii", false, "binary", true));
        int precision = controlDict.label("writePrecision", 6);
        if (precision < 0 || precision > MOST_DIGITS) {
            throw controlDict.entry("writePrecision").error("writePrecision is out of range; give 1 to 17 digits");
        }
        boolean gzip = controlDict.has("writeCompression")
                && switch (controlDict.entry("writeCompression").text()) {
                    case "compressed" -> true;
                    case "uncompressed" -> false;
                    default -> controlDict.flag("writeCompression");
                };
        return new WriteOptions(binary, precision, gzip);
    }
}
