/**
 * Internal. What a manager asks of a forecast: what may be caught, and which runs need attention.
 */
@NullMarked
package org.runcast.fishery.management;

import org.jspecify.annotations.NullMarked;
