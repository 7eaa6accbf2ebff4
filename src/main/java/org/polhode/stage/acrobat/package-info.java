/** How the cat and the diver look. Internal: not offered to other programs. */
package org.polhode.stage.acrobat;
