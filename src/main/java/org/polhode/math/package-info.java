/** Attitude, elliptic functions, units and numerals. */
package org.polhode.math;
