package org.polhode.system;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.system.phase.GeometricPhase;
import org.polhode.system.phase.PhaseCharts;

/**
 * A free body's state, with how far its twin has strayed.
 *
 * @param separation the distance between their ω in body axes, over the starting |ω|
 * @param predicted what linear theory makes of that distance
 * @param trials how each numerical method that is being judged stands
 */
record TwinnedState(
    double time,
    Attitude attitude,
    Vector3D omega,
    Vector3D momentumInBody,
    Vector3D momentumInSpace,
    double energy,
    double separation,
    double predicted,
    List<Trial> trials,
    GeometricPhase phase,
    double elapsed)
    implements PhaseCharts.Phased {}
