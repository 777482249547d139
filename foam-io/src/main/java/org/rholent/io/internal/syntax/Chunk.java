package org.rholent.io.internal.syntax;

/**
 * A place between two items of a text list, with what has been counted up to it. The stretches between such places are
 * decoded independently.
 *
 * @param innerNumbers those of the numbers that stand within sublists
 */
record Chunk(long position, long numbers, long innerNumbers, long sublists) {}
