/** Internal. What a change would do, before it is sent. */
@NullMarked
package org.runcast.fishery.preview;

import org.jspecify.annotations.NullMarked;
