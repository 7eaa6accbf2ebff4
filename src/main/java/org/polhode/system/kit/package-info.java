/**
 * What systems are declared with: the apparatus, its gauges, and common keys and controls.
 * Internal: not offered to other programs.
 */
package org.polhode.system.kit;
