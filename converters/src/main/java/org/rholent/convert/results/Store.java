package org.rholent.convert.results;

import java.util.List;
import org.rholent.io.field.Field;

/** Where the meshes and fields of one region are kept. Times are named as their folders. */
interface Store {
    List<String> fieldNames(String time);

    /** Judged by the header alone, which in a collated file does not tell. */
    boolean isFaceField(String time, String name);

    /** The number of the time step, or -1 if it is not recorded. */
    int step(String time);

    boolean hasMesh(String time);

    Domain domain(String time);

    /** Reads a field, whose mesh is the one that {@link #domain} gave for its time. */
    Field field(String time, String name, Domain domain);
}
