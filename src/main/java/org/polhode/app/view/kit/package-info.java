/**
 * The small controls and the styling that all parts of the window share. Internal: not offered to
 * other programs.
 */
package org.polhode.app.view.kit;
