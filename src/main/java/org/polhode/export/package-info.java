/** Frames and states to files. It needs no display. */
package org.polhode.export;
