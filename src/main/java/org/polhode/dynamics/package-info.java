/** What every system has in common: states, trajectories, quantities and the numerical solver. */
package org.polhode.dynamics;
