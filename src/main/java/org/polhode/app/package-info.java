/** The window: the only package tree that knows JavaFX. */
package org.polhode.app;
