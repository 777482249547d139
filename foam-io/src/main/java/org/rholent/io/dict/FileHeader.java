package org.rholent.io.dict;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.syntax.Header;
import org.rholent.io.internal.syntax.SyntaxTree;

/** What a file's {@code FoamFile} entry says that it holds. */
public record FileHeader(String className, boolean binary) {

    /** Looks only at the start of a file, or of its {@code .gz}. Gives null if there is no header. */
    public static @Nullable FileHeader of(Path file) {
        Header header = SyntaxTree.header(SourceLoader.loadStart(file));
        return header == null ? null : new FileHeader(header.className(), header.binary());
    }
}
