/** The results of any solver, one time after another: regions, changing meshes, decomposed cases and fronts. */
@NullMarked
package org.rholent.convert.results;

import org.jspecify.annotations.NullMarked;
