/** Sets equations in type, and draws their panel. Internal: not offered to other programs. */
package org.polhode.typeset;
