/** The 3D view, and its two ways of showing a frame. Internal: not offered to other programs. */
package org.polhode.app.view.display;
