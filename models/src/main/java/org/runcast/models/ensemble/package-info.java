/**
 * Internal. Runs any model under several climate models and draws of its fitted parameters, and
 * pools the results. Start at {@link ClimateDriven}.
 */
@NullMarked
package org.runcast.models.ensemble;

import org.jspecify.annotations.NullMarked;
