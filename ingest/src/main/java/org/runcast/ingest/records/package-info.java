/** Internal. Reads the files that projections take: tables, stations and climate models. */
@NullMarked
package org.runcast.ingest.records;

import org.jspecify.annotations.NullMarked;
