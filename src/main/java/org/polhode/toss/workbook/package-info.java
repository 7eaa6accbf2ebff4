/** Turns the sheets of .xls and .xlsx files into text. Internal: not offered to other programs. */
package org.polhode.toss.workbook;
