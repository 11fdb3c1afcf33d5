/** Internal. The observations held, after corrections, and their roll-ups. */
@NullMarked
package org.runcast.fishery.ledger;

import org.jspecify.annotations.NullMarked;
