package org.polhode.system;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.ClosedForm;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Load;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.RigidBody;
import org.polhode.dynamics.State;
import org.polhode.equation.Blackboard;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.Gauges;
import org.polhode.system.sentence.TopSentence;
import org.polhode.system.top.ExactTop;
import org.polhode.system.top.Kovalevskaya;
import org.polhode.system.top.Symmetry;

/** Any body turning under its weight about a fixed point (Shivarama and Fahrenthold, example 3). */
public final class HeavyTop implements Mechanism, Narrated, Blackboard.Live {
  private static final int SWEEP = 200;

  /** Rounding splits a double root of the cubic by less than this tilt, in rad. */
  private static final double SPLIT = 3e-7;

  /**
   * The top's axis.
   *
   * @param cubic f(u) by theory if it is symmetric, and otherwise u̇² as measured
   * @param torque gravity's, in space axes, over the greatest that it can be
   */
  public record Pose(
      double tilt,
      double predictedTilt,
      double precession,
      double predictedPrecession,
      double u,
      double cubic,
      Vector3D torque,
      double kovalevskaya) {
    /** With no value of Kovalevskaya's K. */
    public Pose(
        double tilt,
        double predictedTilt,
        double precession,
        double predictedPrecession,
        double u,
        double cubic,
        Vector3D torque) {
      this(tilt, predictedTilt, precession, predictedPrecession, u, cubic, torque, 0);
    }
  }

  private static final Quantity INTEGRAL =
      Gauges.of(
          Pose.class, "kovalevskaya", "K", Unit.of("1/s⁴"), Meaning.ENERGY, Pose::kovalevskaya);

  static final Apparatus SYSTEM =
      new Apparatus(
              "heavy-top",
              TopKeys.ALL,
              TopKeys.FORMS,
              TopKeys.controls(),
              List.of(
                  Gauges.compared(
                      Pose.class,
                      "precession",
                      "Precession, and steady rate",
                      Unit.RATE,
                      Pose::precession,
                      Pose::predictedPrecession),
                  new Chart(
                      "f",
                      "The cubic f(u), u = cos θ",
                      List.of(
                          Gauges.of(
                              Pose.class,
                              "f",
                              "f(u)",
                              Unit.of("1/s²"),
                              Meaning.POLHODE,
                              Pose::cubic)),
                      Gauges.of(Pose.class, "u", "u", Unit.NONE, Meaning.NEUTRAL, Pose::u),
                      Chart.Style.FUNCTION),
                  Gauges.compared(
                      Pose.class,
                      "tilt",
                      "Tilt, and its greatest",
                      Unit.DEGREE,
                      Pose::tilt,
                      Pose::predictedTilt)),
              HeavyTop::new)
          .withAside(
              Chart.of("kovalevskaya", "Kovalevskaya's K", List.of(INTEGRAL), Chart.Style.PLAIN));

  private final Settings settings;
  private final Body body;
  private final Vector3D centre;
  private final double greatestTorque;
  private final RigidBody top;
  private final Kovalevskaya kovalevskaya;
  private final RigidBody.Phase start;
  private final Optional<SymmetricTop> theory;
  private final Optional<SymmetricTop.Cubic> cubic;
  private final List<Double> bounds;
  private final Optional<Symmetry> symmetry;

  /**
   * The steady rate nearest to the starting one, or the fast top's Wl/Cn; 0 if there is neither.
   */
  private final double steadyRate;

  private HeavyTop(Settings settings) {
    this.settings = settings;
    body = BodyKeys.body(settings);
    centre = TopKeys.centre(settings);
    double weight = TopKeys.weight(settings);
    greatestTorque = weight * centre.getNorm();
    top =
        new RigidBody(
            Double.POSITIVE_INFINITY,
            TopKeys.inertia(settings),
            List.of(Load.weight(weight, centre)));
    start =
        new RigidBody.Phase(
            Vector3D.ZERO, Vector3D.ZERO, AttitudeKeys.attitude(settings), TopKeys.omega(settings));
    kovalevskaya = new Kovalevskaya(top.inertia(), centre.scalarMultiply(weight));
    symmetry = Symmetry.of(top.inertia(), centre, weight);
    theory = SymmetricTop.of(top.inertia(), centre, weight);
    cubic = theory.map(symmetric -> symmetric.cubic(start.attitude(), start.omega()));
    bounds = cubic.map(this::boundsOf).orElse(List.of());
    double spin = top.inertia().momentum(start.omega()).getZ();
    double fastTop =
        spin * spin > greatestTorque * top.inertia().moment(0) ? weight * centre.getZ() / spin : 0;
    steadyRate =
        steadyRates().stream()
            .min(Comparator.comparingDouble(rate -> Math.abs(rate - precession(start))))
            .orElse(fastTop);
  }

  private List<Double> boundsOf(SymmetricTop.Cubic f) {
    double low = f.root(-1);
    double high = f.root(1);
    double u = Math.cos(startingTilt());
    return staysVertical() || Math.acos(low) - Math.acos(high) < SPLIT
        ? List.of(u, u)
        : List.of(low, high);
  }

  private double startingTilt() {
    return start.attitude().euler().getY();
  }

  /** Exactly vertical, with no push. It stays so even if it is unstable. */
  private boolean staysVertical() {
    return Math.sin(startingTilt()) < 1e-15
        && Math.hypot(start.omega().getX(), start.omega().getY())
            <= 1e-15 * start.omega().getNorm();
  }

  private List<Double> steadyRates() {
    return theory
        .filter(symmetric -> !staysVertical())
        .map(symmetric -> symmetric.steadyRates(start.omega().getZ(), startingTilt()))
        .orElse(List.of());
  }

  /** The rate of nutation, unless the axis never moves or never returns. */
  private OptionalDouble nutation() {
    return theory.flatMap(symmetric -> exact()).stream()
        .mapToDouble(ExactTop::nutationRate)
        .filter(rate -> rate > 0 && !staysVertical())
        .findFirst();
  }

  private Optional<ExactTop> exact() {
    return symmetry.map(symmetric -> new ExactTop(symmetric, start.attitude(), start.omega()));
  }

  @Override
  public Optional<ClosedForm> closedForm() {
    return exact().map(exact -> time -> top.variables(exact.at(time)));
  }

  @Override
  public String whyNoClosedForm() {
    return "This top has no closed form: its moments are not symmetric about the line from the pivot to the centre of mass.";
  }

  /** The least and greatest cos θ, if the top is symmetric. */
  public List<Double> bounds() {
    return bounds;
  }

  /** From the pivot to the centre of mass, in body axes. */
  public Vector3D centre() {
    return centre;
  }

  /** In newtons. */
  public double weight() {
    return TopKeys.weight(settings);
  }

  @Override
  public Blackboard blackboard(State start) {
    return theory
        .map(TopBlackboard::symmetric)
        .orElseGet(() -> TopBlackboard.general(top.inertia(), greatestTorque));
  }

  @Override
  public Body body() {
    return body;
  }

  @Override
  public double[] start() {
    return top.variables(start);
  }

  @Override
  public Scales scales() {
    Inertia inertia = top.inertia();
    double swing = Math.sqrt(greatestTorque / inertia.moment(inertia.ascending().get(1)));
    double slow =
        inertia.momentum(start.omega()).getNorm() / inertia.moment(inertia.ascending().get(1))
            + swing;
    // A slender body whose weight is off its long axis rocks about that axis much faster.
    int slender = inertia.ascending().get(0);
    double rock =
        Math.sqrt(
            greatestTorque
                * Vectors.cross(Vectors.direction(centre), inertia.axis(slender)).getNorm()
                / inertia.moment(slender));
    return top.scales(start.omega().getNorm() + 2 * Math.max(swing, rock) + 1e-9, slow, 1, 0);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    return top.derive(variables, rates);
  }

  /** ψ̇, which has no meaning while the axis is vertical. */
  private static double precession(RigidBody.Phase phase) {
    Vector3D up = phase.attitude().toBody(Vector3D.PLUS_K);
    double across = up.getX() * up.getX() + up.getY() * up.getY();
    return across < 1e-20
        ? 0
        : (phase.omega().getX() * up.getX() + phase.omega().getY() * up.getY()) / across;
  }

  @Override
  public Instant read(double time, double[] variables) {
    RigidBody.Phase phase = top.phase(variables);
    Vector3D up = phase.attitude().toBody(Vector3D.PLUS_K);
    double rising = phase.omega().getY() * up.getX() - phase.omega().getX() * up.getY();
    Vector3D torque =
        Vectors.divide(
            phase.attitude().toSpace(top.conservative(phase).torque()),
            greatestTorque + Double.MIN_NORMAL);
    double greatestTilt = bounds.isEmpty() ? Math.PI : Math.acos(bounds.get(0));
    return top.instant(
        phase,
        new Pose(
            phase.attitude().euler().getY(),
            greatestTilt,
            precession(phase),
            steadyRate,
            up.getZ(),
            cubic.map(f -> f.at(up.getZ())).orElse(rising * rising),
            torque,
            kovalevskaya.integral(phase.omega(), up)));
  }

  @Override
  public Optional<Sweep> sweep() {
    return cubic.map(
        f -> {
          double room = Math.max(1e-4, 0.35 * (bounds.get(1) - bounds.get(0)));
          double from = bounds.get(0) - room;
          double step = (bounds.get(1) + room - from) / SWEEP;
          List<Record> poses =
              IntStream.rangeClosed(0, SWEEP)
                  .<Record>mapToObj(
                      i ->
                          new Pose(
                              0, 0, 0, 0, from + i * step, f.at(from + i * step), Vector3D.ZERO))
                  .toList();
          return new Sweep(
              poses,
              isSteady()
                  ? Map.of("u₁ = u₂", bounds.get(0))
                  : Map.of("u₁", bounds.get(0), "u₂", bounds.get(1)));
        });
  }

  private boolean isSteady() {
    return bounds.get(0).equals(bounds.get(1));
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return kovalevskaya.isKin()
        ? kovalevskaya.tell(run, INTEGRAL)
        : new TopSentence(greatestTorque > 0, theory.map(this::told)).tell(run);
  }

  /** Only on her top is a change of K the solver's drift. */
  @Override
  public Chart judged(Chart chart, List<State> states) {
    return kovalevskaya.isHers() && chart.quantities().contains(INTEGRAL)
        ? new Chart(
            chart.key(), chart.title(), chart.quantities(), chart.across(), Chart.Style.CONSERVED)
        : Narrated.super.judged(chart, states);
  }

  private TopSentence.Theory told(SymmetricTop symmetric) {
    return new TopSentence.Theory(
        Math.abs(start.omega().getZ()),
        new SymmetricTop(symmetric.transverse(), symmetric.axial(), greatestTorque).sleepingSpin(),
        symmetric.torque() * Math.cos(startingTilt()) > 0,
        Math.acos(bounds.get(1)),
        Math.acos(bounds.get(0)),
        nutation().stream().map(rate -> 2 * Math.PI / rate).findFirst());
  }

  @Override
  public Dash dash(String column) {
    return (column.equals("tilt") ? bounds : steadyRates()).isEmpty() ? Dash.WITHHELD : Dash.LEVEL;
  }

  @Override
  public List<Fact> predictions() {
    return List.of(
        new Fact(
            "predicted_tilts",
            "Predicted tilts",
            bounds.isEmpty() ? null : List.of(Math.acos(bounds.get(1)), Math.acos(bounds.get(0))),
            Unit.RADIAN),
        Fact.of("predicted_nutation", "Predicted nutation", nutation(), Unit.RATE),
        new Fact(
            "steady_precession",
            "Steady precession",
            steadyRates().isEmpty() ? null : steadyRates(),
            Unit.RATE),
        new Fact(
            "sleeping_spin",
            "Sleeps above",
            theory.map(SymmetricTop::sleepingSpin).orElse(null),
            Unit.RATE));
  }
}
