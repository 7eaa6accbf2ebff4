/** The mechanical systems: their keys, equations, analysis and controls. */
package org.polhode.system;
