package org.rholent.io;

/**
 * How files are written.
 *
 * @param precision the significant digits of numbers written as text
 */
public record WriteOptions(boolean binary, int precision, boolean gzip) {}
