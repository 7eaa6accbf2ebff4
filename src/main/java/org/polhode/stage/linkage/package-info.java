/** How a linkage looks. Internal: not offered to other programs. */
package org.polhode.stage.linkage;
