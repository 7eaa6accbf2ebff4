/** The sheets and pop-ups that open over the window. Internal: not offered to other programs. */
package org.polhode.app.view.sheet;
