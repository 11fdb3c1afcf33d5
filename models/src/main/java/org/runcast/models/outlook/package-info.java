/** Internal. The smaller run methods: those of the pool, and the yardsticks. */
@NullMarked
package org.runcast.models.outlook;

import org.jspecify.annotations.NullMarked;
