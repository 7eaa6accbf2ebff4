/** Finding things in the gallery and the manual. Internal: not offered to other programs. */
package org.polhode.app.viewmodel.library;
