/** The window, put together from the parts in its subpackages and bound to the view models. */
package org.polhode.app.view;
