/** The column of plots. Internal: not offered to other programs. */
package org.polhode.app.view.plot;
