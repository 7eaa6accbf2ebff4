/** What carries a gyroscopic instrument. Internal: not offered to other programs. */
package org.polhode.system.gyro;
