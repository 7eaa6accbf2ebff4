/**
 * Numerical methods for a free body, and the coordinates that they work in. Internal: not offered
 * to other programs.
 */
package org.polhode.system.method;
