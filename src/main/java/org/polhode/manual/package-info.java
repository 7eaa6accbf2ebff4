/** The manual's pages, read from inside the program. Internal: not offered to other programs. */
package org.polhode.manual;
