/** Arithmetic that users type. Internal: not offered to other programs. */
package org.polhode.formula;
