/** Internal. E-mail of alerts and of the morning briefing. */
@NullMarked
package org.runcast.app.api.mail;

import org.jspecify.annotations.NullMarked;
