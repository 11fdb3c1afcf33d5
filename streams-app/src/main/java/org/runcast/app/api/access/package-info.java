/** Tokens, and what each may read and write. */
@NullMarked
package org.runcast.app.api.access;

import org.jspecify.annotations.NullMarked;
