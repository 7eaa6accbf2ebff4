/**
 * Tells what a file is, and opens archives and XML within limits. Internal: not offered to other
 * programs.
 */
package org.polhode.io.format;
