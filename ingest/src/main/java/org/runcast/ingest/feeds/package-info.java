/** Internal. Live feeds: agencies' tables, and readings from NOAA, ERDDAP and USGS services. */
@NullMarked
package org.runcast.ingest.feeds;

import org.jspecify.annotations.NullMarked;
