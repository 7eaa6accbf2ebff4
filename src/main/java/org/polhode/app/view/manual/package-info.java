/** The manual, set in JavaFX nodes. Internal: not offered to other programs. */
package org.polhode.app.view.manual;
