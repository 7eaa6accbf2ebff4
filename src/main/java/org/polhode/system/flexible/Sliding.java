package org.polhode.system.flexible;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.system.kit.Driven;
import org.polhode.system.kit.Gyrostat;

/** How a hub and its sliders move at one instant. Each slider has two variables: ζ, and then p. */
final class Sliding {

  private final double hubMass;
  private final List<Slider> sliders;
  private final Recoil recoil;
  private final Recoil.Share share;
  private final List<Double> offsets = new ArrayList<>();
  private final List<Double> speeds = new ArrayList<>();
  private final List<Double> forces = new ArrayList<>();

  /** {@code alone} is the ω that the hub would have if it held all the momentum. */
  Sliding(
      double hubMass,
      List<Vector3D> tensor,
      List<Slider> sliders,
      Vector3D alone,
      double[] variables) {
    this.hubMass = hubMass;
    this.sliders = sliders;
    List<Vector3D> places = new ArrayList<>();
    List<Vector3D> along = new ArrayList<>();
    for (int j = 0; j < sliders.size(); j++) {
      offsets.add(variables[slot(j)]);
      places.add(sliders.get(j).at(variables[slot(j)]));
      along.add(sliders.get(j).direction().scalarMultiply(variables[slot(j) + 1]));
    }
    recoil = new Recoil(hubMass, tensor, sliders, places);
    share = recoil.share(alone, along);
    for (int j = 0; j < sliders.size(); j++) {
      Slider one = sliders.get(j);
      Vector3D track = share.travel().add(Vectors.cross(share.turning(), places.get(j)));
      speeds.add(variables[slot(j) + 1] / one.mass() - Vectors.dot(track, one.direction()));
      forces.add(one.force(offsets.get(j), speeds.get(j)));
    }
  }

  /** The index of a slider's ζ. */
  static int slot(int slider) {
    return Driven.OWN + 2 * slider;
  }

  Vector3D omega() {
    return share.turning();
  }

  List<Double> offsets() {
    return offsets;
  }

  List<Double> forces() {
    return forces;
  }

  /** Fills in the rates of the sliders' variables, and returns the power that they lose. */
  double derive(double[] rates) {
    double loss = 0;
    for (int j = 0; j < sliders.size(); j++) {
      Slider one = sliders.get(j);
      rates[slot(j)] = speeds.get(j);
      rates[slot(j) + 1] =
          Vectors.dot(share.parts().get(j), Vectors.cross(omega(), one.direction()))
              + forces.get(j);
      loss += one.damping() * speeds.get(j) * speeds.get(j);
    }
    return loss;
  }

  /** The rate of the momentum of the hub and wheels alone, which the motors' work depends on. */
  Vector3D hubChange(Vector3D whole, Gyrostat gyrostat) {
    Vector3D alone = Vectors.cross(whole.subtract(recoil.moment(share.parts())), omega());
    List<Vector3D> known = new ArrayList<>();
    for (int j = 0; j < sliders.size(); j++) {
      Slider one = sliders.get(j);
      Vector3D whirl =
          Vectors.cross(
              omega(),
              Vectors.cross(omega(), one.at(offsets.get(j)))
                  .add(2 * speeds.get(j), one.direction()));
      known.add(new Vector3D(one.mass(), one.across(whirl), forces.get(j), one.direction()));
    }
    return alone.subtract(recoil.moment(recoil.share(gyrostat.acceleration(alone), known).parts()));
  }

  /** That of the sliders, their springs, and the hub's recoil. */
  double energy() {
    double twice = hubMass * share.travel().getNormSq();
    for (int j = 0; j < sliders.size(); j++) {
      Slider one = sliders.get(j);
      twice +=
          share.parts().get(j).getNormSq() / one.mass()
              + one.stiffness() * offsets.get(j) * offsets.get(j);
    }
    return twice / 2;
  }

  /** Σmr over the sliders. */
  Vector3D firstMoment() {
    Vector3D sum = Vector3D.ZERO;
    for (int j = 0; j < sliders.size(); j++) {
      sum = sum.add(sliders.get(j).mass(), sliders.get(j).at(offsets.get(j)));
    }
    return sum;
  }
}
