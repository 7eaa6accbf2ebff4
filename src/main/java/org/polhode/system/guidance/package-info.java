/** The instruments of inertial guidance. Internal: not offered to other programs. */
package org.polhode.system.guidance;
