/** A rocket that climbs in stages. Internal: not offered to other programs. */
package org.polhode.system.ascent;
