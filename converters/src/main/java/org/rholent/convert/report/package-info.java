/** The outcome of a comparison as text, JSON, JUnit XML and HTML. */
@NullMarked
package org.rholent.convert.report;

import org.jspecify.annotations.NullMarked;
