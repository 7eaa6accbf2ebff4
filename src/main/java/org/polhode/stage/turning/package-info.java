/** How motion in a turning frame looks. Internal: not offered to other programs. */
package org.polhode.stage.turning;
