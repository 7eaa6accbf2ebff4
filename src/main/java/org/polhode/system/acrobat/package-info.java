/** Bodies that turn by changing their shape. Internal: not offered to other programs. */
package org.polhode.system.acrobat;
