package org.polhode.scene;

/** A point of a picture, in pixels from the top left. */
public record Spot(double x, double y) {}
