/**
 * A fishery without a broker. {@link org.runcast.fishery.Fishery} is the public API; the packages
 * below are not.
 */
@NullMarked
package org.runcast.fishery;

import org.jspecify.annotations.NullMarked;
