package org.rholent.cli;

import java.awt.Dimension;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a size in pixels, such as {@code 800x600}. */
final class PictureSize implements ITypeConverter<Dimension> {
    private static final int LEAST = 200;
    private static final int MOST = 8000;

    @Override
    public Dimension convert(String text) {
        if (text.matches("\\d{1,5}x\\d{1,5}")) {
            int width = Integer.parseInt(text.substring(0, text.indexOf('x')));
            int height = Integer.parseInt(text.substring(text.indexOf('x') + 1));
            if (Math.min(width, height) >= LEAST && Math.max(width, height) <= MOST) {
                return new Dimension(width, height);
            }
        }
        throw new TypeConversionException("give a size such as 800x600, each side from " + LEAST + " to " + MOST);
    }
}
