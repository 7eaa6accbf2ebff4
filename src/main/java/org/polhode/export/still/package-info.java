/** Drawings as PNG and SVG files. Internal: not offered to other programs. */
package org.polhode.export.still;
