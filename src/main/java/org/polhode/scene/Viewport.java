package org.polhode.scene;

/**
 * The size of a picture.
 *
 * @param scale pixels per logical pixel: the factor on type and line widths
 */
public record Viewport(int width, int height, double scale) {}
