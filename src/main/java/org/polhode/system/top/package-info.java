/** The symmetric heavy top in closed form. Internal: not offered to other programs. */
package org.polhode.system.top;
