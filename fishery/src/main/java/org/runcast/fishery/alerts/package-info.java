/** Internal. Alert rules and their episodes. */
@NullMarked
package org.runcast.fishery.alerts;

import org.jspecify.annotations.NullMarked;
