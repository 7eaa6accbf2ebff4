/** Craft whose parts slide or bend. Internal: not offered to other programs. */
package org.polhode.system.flexible;
