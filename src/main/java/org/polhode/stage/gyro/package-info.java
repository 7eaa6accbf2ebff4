/** How gyroscopes and rotors look. Internal: not offered to other programs. */
package org.polhode.stage.gyro;
