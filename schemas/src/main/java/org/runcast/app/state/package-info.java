/** Internal. The records of state stores and internal topics. Every release must read them. */
package org.runcast.app.state;
