/** What a picture of a case shows, free of any graphics library. */
@NullMarked
package org.rholent.convert.picture;

import org.jspecify.annotations.NullMarked;
