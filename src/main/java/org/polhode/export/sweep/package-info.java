/** A sweep's results as a table or a plot. Internal: not offered to other programs. */
package org.polhode.export.sweep;
