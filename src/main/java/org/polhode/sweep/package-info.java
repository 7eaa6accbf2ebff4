/**
 * One run for each value of a key, and what is measured on each. Internal: not offered to other
 * programs.
 */
package org.polhode.sweep;
