/** A convex body that rolls or slides on a table. Internal: not offered to other programs. */
package org.polhode.system.table;
