/** Internal. The thread on which feeds, the drop folder and the service's readers keep running. */
@NullMarked
package org.runcast.ingest.loop;

import org.jspecify.annotations.NullMarked;
