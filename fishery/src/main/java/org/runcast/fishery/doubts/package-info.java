/** Internal. What looks like a mistake in a fishery's records, and what a change would do. */
@NullMarked
package org.runcast.fishery.doubts;

import org.jspecify.annotations.NullMarked;
