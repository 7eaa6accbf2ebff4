/** Opening the window quickly, in a second JVM. Internal: not offered to other programs. */
package org.polhode.launch;
