package org.rholent.cli.verify;

import java.util.List;
import java.util.Map;

/** A family of cases, with its rows and its pictures. */
interface Topic {
    String title();

    /** The set-up and the source of the reference, in a few sentences. */
    String description();

    List<Check> checks();

    /** Pictures in SVG, by a name for a file, of the runs that have reached their end. Those are given by name. */
    Map<String, String> pictures(Map<String, Result> completed);
}
