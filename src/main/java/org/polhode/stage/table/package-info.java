/** How the toys on a table look. Internal: not offered to other programs. */
package org.polhode.stage.table;
