/** The controls, bound to the view models, and the two ways of showing a frame. */
package org.polhode.app.view;
