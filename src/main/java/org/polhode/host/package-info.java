/** What differs between operating systems. Internal: not offered to other programs. */
package org.polhode.host;
