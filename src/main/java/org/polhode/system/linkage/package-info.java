/** Bodies in a plane, joined as a scenario says. Internal: not offered to other programs. */
package org.polhode.system.linkage;
