package org.rholent.solver.fv;

import java.util.List;

/**
 * What a run needs to go on as if it had never stopped: all that a step takes over from earlier steps, to the last bit.
 *
 * <p>Each part of a solver names its share in a method {@code carry(RestartState)}, and passes the call on to its own
 * parts. That one method both saves and restores. It is called at each write, and before the first step of a run that
 * goes on. What was not saved, or with another length, stays as it is, so a part must be able to start without.
 * Only true state belongs here: whatever follows from settings must follow them again, as the user may have changed them.
 */
public interface RestartState {
    /** Whether values are being read back, after which a part renews what it derives from them. */
    boolean restores();

    /** Saves or overwrites an array of any layout: by slot, by face or global. Each process has its own. */
    void array(String name, double[] values);

    /** Saves words without blanks, or returns those that were saved. */
    List<String> words(String name, List<String> current);

    /** Saves a number, or returns the one that was saved. */
    default double number(String name, double current) {
        double[] value = {current};
        array(name, value);
        return value[0];
    }

    /** A field with all that its patches hold. */
    default void field(String name, CellField field) {
        array(name, field.values);
        array(name + ".rise", field.boundaryRise);
        array(name + ".reference", field.reference);
    }
}
