/**
 * Finds a sensor's table in text: its cells, headings, columns and rows of numbers. Internal: not
 * offered to other programs.
 */
package org.polhode.toss.table;
