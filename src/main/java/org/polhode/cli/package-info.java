/** The commands, and {@code main}. */
package org.polhode.cli;
