/** Fields on cells, faces and points. */
@NullMarked
package org.rholent.io.field;

import org.jspecify.annotations.NullMarked;
