/**
 * A system's equations as they are written down, with the values of their terms. Internal: not
 * offered to other programs.
 */
package org.polhode.equation;
