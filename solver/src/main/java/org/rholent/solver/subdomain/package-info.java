/** One process's share of a decomposed mesh, with a layer of its neighbours' cells around it. */
@NullMarked
package org.rholent.solver.subdomain;

import org.jspecify.annotations.NullMarked;
