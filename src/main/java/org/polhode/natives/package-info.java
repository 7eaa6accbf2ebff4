/** Which of the jar's native code suits this machine. Internal: not offered to other programs. */
package org.polhode.natives;
