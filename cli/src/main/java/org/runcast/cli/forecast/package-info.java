/** The forecast from a folder, with no broker. */
@NullMarked
package org.runcast.cli.forecast;

import org.jspecify.annotations.NullMarked;
