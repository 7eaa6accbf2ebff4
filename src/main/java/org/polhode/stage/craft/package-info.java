/** How spacecraft, rockets and the Earth look. Internal: not offered to other programs. */
package org.polhode.stage.craft;
