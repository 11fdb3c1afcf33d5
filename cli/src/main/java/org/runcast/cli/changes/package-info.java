/** The commands that list a fishery's changes, and mend its mistakes. */
@NullMarked
package org.runcast.cli.changes;

import org.jspecify.annotations.NullMarked;
