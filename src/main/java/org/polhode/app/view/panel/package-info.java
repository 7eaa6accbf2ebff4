/** The panels of sliders, reports and lessons. Internal: not offered to other programs. */
package org.polhode.app.view.panel;
