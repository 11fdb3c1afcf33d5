/** Internal. Runs the models on a fishery's roll-ups, without Kafka. */
@NullMarked
package org.runcast.fishery.forecast;

import org.jspecify.annotations.NullMarked;
