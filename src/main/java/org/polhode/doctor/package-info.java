/** Trying what Polhode needs of a machine. Internal: not offered to other programs. */
package org.polhode.doctor;
