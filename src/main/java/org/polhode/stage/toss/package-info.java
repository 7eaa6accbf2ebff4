/** How a recorded toss looks. Internal: not offered to other programs. */
package org.polhode.stage.toss;
