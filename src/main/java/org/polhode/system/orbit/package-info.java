/**
 * A craft round a planet, its burns and their planning. Internal: not offered to other programs.
 */
package org.polhode.system.orbit;
