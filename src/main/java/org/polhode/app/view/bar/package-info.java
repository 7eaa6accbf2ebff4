/**
 * The bars of commands, playback and notices, and the keys and drops that do the same. Internal:
 * not offered to other programs.
 */
package org.polhode.app.view.bar;
