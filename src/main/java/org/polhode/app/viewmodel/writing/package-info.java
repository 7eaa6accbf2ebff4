/** Writing a lesson in the window. Internal: not offered to other programs. */
package org.polhode.app.viewmodel.writing;
