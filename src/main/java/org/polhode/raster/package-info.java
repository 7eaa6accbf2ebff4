/** The CPU renderer, and plots and text as pixels. It needs no display. */
package org.polhode.raster;
