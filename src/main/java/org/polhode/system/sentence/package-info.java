/**
 * What is said of a run of each system of {@code org.polhode.system}, whose released classes cannot
 * move beside their words. Internal: not offered to other programs.
 */
package org.polhode.system.sentence;
