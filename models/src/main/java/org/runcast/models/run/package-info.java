/** Seasons of named inputs, predictions of a run, and {@link RunMethod}, which joins the two. */
@NullMarked
package org.runcast.models.run;

import org.jspecify.annotations.NullMarked;
