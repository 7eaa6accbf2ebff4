/** A free body's geometric phase. Internal: not offered to other programs. */
package org.polhode.system.phase;
