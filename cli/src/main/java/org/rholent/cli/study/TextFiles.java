package org.rholent.cli.study;

import java.nio.file.Path;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;

/** Text as editors save it. */
final class TextFiles {
    private TextFiles() {}

    /** The text in any encoding that the loader knows, without a byte-order mark and with Unix line ends. */
    static String read(Path file) {
        Source source = SourceLoader.load(file);
        byte[] bytes = source.bytes().slice(0, source.size());
        String text = new String(bytes, Source.charsetOf(bytes));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).replaceAll("\r\n?", "\n");
    }
}
