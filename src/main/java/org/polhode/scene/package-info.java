/**
 * What to draw, free of any toolkit: a {@link org.polhode.scene.Frame} of a few primitives, the
 * camera that sees it, plots and the palette. Scene axes are right-handed with Z up, and a scene
 * fits within {@link org.polhode.scene.Projection#SCENE_RADIUS} of the origin.
 */
package org.polhode.scene;
