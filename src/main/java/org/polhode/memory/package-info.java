/** Keeping the process small. Internal: not offered to other programs. */
package org.polhode.memory;
