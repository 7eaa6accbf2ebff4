/** How a rocket's ascent looks. Internal: not offered to other programs. */
package org.polhode.stage.ascent;
