/** How the instruments of inertial guidance look. Internal: not offered to other programs. */
package org.polhode.stage.guidance;
