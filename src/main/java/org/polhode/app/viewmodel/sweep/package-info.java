/** The state of a sweep in the window. Internal: not offered to other programs. */
package org.polhode.app.viewmodel.sweep;
