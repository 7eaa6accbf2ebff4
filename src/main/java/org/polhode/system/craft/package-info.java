/**
 * Parts of the spinning craft of {@code org.polhode.system}. Internal: not offered to other
 * programs.
 */
package org.polhode.system.craft;
