/** Internal. Every input in one shape, with its identity and its rank among corrections. */
@NullMarked
package org.runcast.observations;

import org.jspecify.annotations.NullMarked;
