package org.rholent.solver.parallel;

/** Fills the slots of a field that stand for cells elsewhere: across a cyclic patch, or in another process. */
@FunctionalInterface
public interface Halo {
    void exchange(double[] field, int components);

    /** A halo of cells in this process: slot {@code slots[i]} mirrors cell {@code cells[i]}. */
    static Halo local(int[] slots, int[] cells) {
        return (field, components) -> {
            for (int i = 0; i < slots.length; i++) {
                for (int k = 0; k < components; k++) {
                    field[components * slots[i] + k] = field[components * cells[i] + k];
                }
            }
        };
    }
}
