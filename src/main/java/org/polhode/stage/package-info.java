/** Turns a run's states into frames, through the stage or rig in its system's family. */
package org.polhode.stage;
