/** Gyroscope recordings: reading them, finding the free flights in them, and fitting a body. */
package org.polhode.toss;
