package org.rholent.io.internal.syntax;

import java.nio.ByteOrder;

/** What the {@code FoamFile} entry says about the bytes that follow it. */
public record Header(String className, boolean binary, ByteOrder order, int labelBytes, int scalarBytes) {
    public static final Header NONE = new Header("", false, ByteOrder.LITTLE_ENDIAN, 4, 8);

    /** The class of a collated file, which holds one block of bytes for each processor. */
    public static final String COLLATED = "decomposedBlockData";

    /** This header with one more of its entries taken in. */
    public Header with(String key, String value) {
        return switch (key) {
            case "class" -> new Header(value, binary, order, labelBytes, scalarBytes);
            case "format" -> new Header(className, value.equals("binary"), order, labelBytes, scalarBytes);
            case "arch" ->
                new Header(
                        className,
                        binary,
                        value.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                        value.contains("label=64") ? 8 : 4,
                        value.contains("scalar=32") ? 4 : 8);
            default -> this;
        };
    }
}
