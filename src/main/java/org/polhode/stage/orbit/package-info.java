/** How an orbit looks. Internal: not offered to other programs. */
package org.polhode.stage.orbit;
