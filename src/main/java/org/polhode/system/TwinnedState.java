package org.polhode.system;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;

/**
 * A free body's state, with how far its twin has strayed.
 *
 * @param separation the distance between their ω in body axes, over the starting |ω|
 * @param predicted what linear theory makes of that distance
 */
record TwinnedState(
    double time,
    Attitude attitude,
    Vector3D omega,
    Vector3D momentumInBody,
    Vector3D momentumInSpace,
    double energy,
    double separation,
    double predicted)
    implements State {}
