package org.polhode.system.table;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.AttitudeKeys;

/**
 * A convex {@link Toy} that rolls or slides on a {@link Table}: a tippe top, a rattleback, Euler's
 * disk or an egg. Its attitude is a quaternion, since Euler angles are singular just where these
 * start and end.
 */
public final class TableBody implements Narrated {
  public static final Parameter<Boolean> CHART =
      Layers.layer("chart", "Which tops turn over", true)
          .means("For a ball that slides, the chart of which tops turn over, with this one marked");

  public static final Apparatus SYSTEM =
      new Apparatus(
          "table-body",
          TableKeys.ALL,
          List.of(TableKeys.ATTITUDES),
          TableControls.ALL,
          List.of(CHART),
          TableCharts.ALL,
          TableBody::new);

  /**
   * Where it is and what acts on it.
   *
   * @param up γ, in body axes
   * @param centre of mass, in space, in m
   * @param force the table's, in space, in weights
   * @param turned the angle of its fast turning about the vertical so far, not wrapped
   * @param steadyRattle the precession of a uniform disk that rolls steadily at this tilt
   */
  public record Pose(
      Vector3D up,
      Vector3D centre,
      Vector3D force,
      double turned,
      double jellett,
      double precession,
      double steadyRattle,
      Limit nearest) {
    double tilt() {
      return Math.atan2(Math.hypot(up.getX(), up.getY()), up.getZ());
    }

    double friction() {
      return Math.hypot(force.getX(), force.getY());
    }
  }

  /** The ways in which the model ends. */
  public enum Limit {
    FLAT("The disk lies flat"),
    LIFT("It leaves the table"),
    JAM("Friction jams it into the table (Painlevé’s paradox)");

    private final String words;

    Limit(String words) {
      this.words = words;
    }
  }

  /** The attitude, ω, the centre's level place and velocity, and {@link Pose#turned}. */
  private record Variables(
      Attitude attitude, Vector3D omega, Vector3D place, Vector3D velocity, double turned) {
    static Variables of(double[] v) {
      return new Variables(
          Attitude.normalised(v[0], v[1], v[2], v[3]),
          Vectors.read(v, 4),
          new Vector3D(v[7], v[8], 0),
          new Vector3D(v[9], v[10], 0),
          v[11]);
    }

    void into(double[] v) {
      double[] all = {
        attitude.w(), attitude.x(), attitude.y(), attitude.z(),
        omega.getX(), omega.getY(), omega.getZ(), place.getX(),
        place.getY(), velocity.getX(), velocity.getY(), turned
      };
      System.arraycopy(all, 0, v, 0, all.length);
    }

    Vector3D up() {
      return attitude.toBody(Vector3D.PLUS_K);
    }

    double precession() {
      Vector3D up = up();
      return (omega.getX() * up.getX() + omega.getY() * up.getY()) / Table.sineSquared(up);
    }
  }

  private final Settings settings;
  private final Toy toy;
  private final Table table;
  private final Variables start;

  private TableBody(Settings settings) {
    this.settings = settings;
    toy = TableKeys.toy(settings);
    table = TableKeys.table(settings);
    start =
        new Variables(
            AttitudeKeys.attitude(settings),
            settings.get(TableKeys.OMEGA),
            Vector3D.ZERO,
            Vector3D.ZERO,
            0);
  }

  public Toy toy() {
    return toy;
  }

  public boolean rolls() {
    return table.rolls();
  }

  /** Whether the theory of the tippe top describes it: a ball, loaded below, that rubs. */
  public boolean isTippeTop() {
    return toy.isBall() && toy.offset() > 0 && table.rubs() && table.drag() == 0;
  }

  /** From the centre of mass to the contact, in body axes, in m. */
  public Vector3D arm(Pose pose) {
    return toy.arm(pose.up);
  }

  /** The starting rate of {@link Pose#turned}. */
  public double turning() {
    return margin(start()) > 0 ? turning(start) : 0;
  }

  /** A disk's fast turning is its precession; any other toy's is its spin about the vertical. */
  private double turning(Variables now) {
    return toy.isThin() ? now.precession() : Vectors.dot(now.omega, now.up());
  }

  @Override
  public Body body() {
    return Body.of(toy.inertia()).weighing(toy.mass());
  }

  @Override
  public double[] start() {
    double[] variables = new double[12];
    start.into(variables);
    return variables;
  }

  @Override
  public Scales scales() {
    double reach = toy.reach();
    Vector3D axes = toy.semiAxes();
    double least = Math.min(axes.getZ(), Math.min(axes.getX(), axes.getY()));
    double flattest = reach * Math.min(20, reach / least);
    double moment = toy.inertia().moments().getNormInf();
    double rate = start.omega.getNorm() + Math.sqrt(weight() * flattest / moment);
    double speed = rate * reach;
    return new Scales(
        rate + table.stiffness(toy),
        rate / 20,
        List.of(1.0, 1.0, 1.0, 1.0, rate, rate, rate, reach, reach, speed, speed, 1.0),
        weight() * reach + moment * start.omega.getNormSq());
  }

  private double weight() {
    return toy.mass() * table.gravity();
  }

  private Table.Response response(Variables now) {
    return table.respond(toy, now.up(), now.omega, now.attitude.toBody(now.velocity));
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    Variables now = Variables.of(variables);
    Table.Response response = response(now);
    new Variables(
            now.attitude.rate(now.omega),
            response.omegaRate(),
            now.attitude.toSpace(response.velocity()),
            rolls()
                ? Vector3D.ZERO
                : Vectors.divide(now.attitude.toSpace(response.force()), toy.mass()),
            turning(now))
        .into(rates);
    return new Power(0, response.loss());
  }

  private double margin(Limit limit, Vector3D up, Table.Response response) {
    return switch (limit) {
      case FLAT -> toy.isThin() ? toy.support(up) / toy.reach() - Toy.FLAT : 1;
      case LIFT -> Vectors.dot(response.force(), up) / weight();
      case JAM -> response.freedom() - Table.JAMMED;
    };
  }

  /** The first limit that has been reached, or else the nearest. */
  private Limit nearest(Vector3D up, Table.Response response) {
    Limit nearest = Limit.FLAT;
    for (Limit limit : List.of(Limit.JAM, Limit.LIFT)) {
      double least = margin(nearest, up, response);
      nearest = least > 0 && margin(limit, up, response) < least ? limit : nearest;
    }
    return nearest;
  }

  @Override
  public double margin(double[] variables) {
    Variables now = Variables.of(variables);
    Table.Response response = response(now);
    return margin(nearest(now.up(), response), now.up(), response);
  }

  @Override
  public String ending(Record pose) {
    return ((Pose) pose).nearest.words;
  }

  @Override
  public Instant read(double time, double[] variables) {
    Variables now = Variables.of(variables);
    Vector3D up = now.up();
    Table.Response response = response(now);
    Vector3D arm = toy.arm(up);
    Vector3D momentum = toy.inertia().momentum(now.omega);
    double height = -Vectors.dot(arm, up);
    double climb = Vectors.dot(Vectors.cross(arm, now.omega), up);
    Vector3D velocity = Vectors.with(now.attitude.toSpace(response.velocity()), 2, climb);
    Pose pose =
        new Pose(
            up,
            Vectors.with(now.place, 2, height),
            Vectors.divide(now.attitude.toSpace(response.force()), weight()),
            now.turned,
            -Vectors.dot(arm, momentum),
            now.precession(),
            2 * Math.sqrt(table.gravity() / (toy.reach() * Math.sqrt(Table.sineSquared(up)))),
            nearest(up, response));
    double energy =
        (Vectors.dot(momentum, now.omega) + toy.mass() * velocity.getNormSq()) / 2
            + weight() * height;
    return new Instant(now.attitude, now.omega, now.attitude.toSpace(momentum), energy, pose);
  }

  private boolean keepsJellett() {
    return toy.isBall() && table.drag() == 0;
  }

  @Override
  public Dash dash(String column) {
    return toy.isThin() ? Dash.CURVE : Dash.WITHHELD;
  }

  /** Where J need not be constant, its change is not the solver's drift. */
  @Override
  public Chart judged(Chart chart, List<State> states) {
    return chart.key().equals(TableCharts.JELLETT.key()) && !keepsJellett()
        ? Chart.of(chart.key(), "Jellett’s J varies here", chart.quantities(), Chart.Style.PLAIN)
        : Narrated.super.judged(chart, states);
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new TableSentence(toy, table, theory()).tell(run);
  }

  private TableSentence.Theory theory() {
    OptionalDouble none = OptionalDouble.empty();
    OptionalDouble upright = toy.criticalSpin(1, table.gravity());
    double alpha = toy.offset();
    if (isTippeTop()) {
      // Jellett's integral carries the spin that it needs when inverted back to the start.
      return new TableSentence.Theory(
          upright,
          toy.criticalSpin(-1, table.gravity()).stream()
              .map(spin -> spin * (1 + alpha) / (1 - alpha))
              .findFirst(),
          none);
    }
    Vector3D axes = toy.semiAxes();
    boolean topHeavy = axes.getZ() * axes.getZ() * (1 - alpha) > axes.getX() * axes.getX();
    return new TableSentence.Theory(none, none, table.rubs() && topHeavy ? upright : none);
  }

  @Override
  public List<Fact> predictions() {
    TableSentence.Theory theory = theory();
    return List.of(
        Fact.of("leaves_upright", "Leaves the upright above", theory.leaves(), Unit.RATE),
        Fact.of("stays_inverted", "Can stay inverted above", theory.inverts(), Unit.RATE),
        Fact.of("stands", "Can stand upright above", theory.stands(), Unit.RATE));
  }
}
