/** A particle or a pendulum in a frame that turns. Internal: not offered to other programs. */
package org.polhode.system.turning;
