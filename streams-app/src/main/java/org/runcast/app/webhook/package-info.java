/** Internal. Delivers alerts to a webhook. */
@NullMarked
package org.runcast.app.webhook;

import org.jspecify.annotations.NullMarked;
