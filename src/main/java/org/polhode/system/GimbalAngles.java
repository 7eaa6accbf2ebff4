package org.polhode.system;

/** The first variables of a rotor in two gimbals: three angles, and the rates of the first two. */
record GimbalAngles(double psi, double theta, double phi, double psiRate, double thetaRate) {
  static GimbalAngles of(double[] v) {
    return new GimbalAngles(v[0], v[1], v[2], v[3], v[4]);
  }
}
