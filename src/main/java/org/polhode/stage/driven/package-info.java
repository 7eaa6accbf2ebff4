/** How driven bodies look. Internal: not offered to other programs. */
package org.polhode.stage.driven;
