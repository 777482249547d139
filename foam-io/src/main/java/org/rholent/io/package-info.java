/** What all readers and writers share: places in files, errors and write options. */
@NullMarked
package org.rholent.io;

import org.jspecify.annotations.NullMarked;
