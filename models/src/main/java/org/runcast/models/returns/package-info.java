/**
 * Internal. The outlook: a forecast before the season from returns by age, spawners and covariates.
 */
@NullMarked
package org.runcast.models.returns;

import org.jspecify.annotations.NullMarked;
