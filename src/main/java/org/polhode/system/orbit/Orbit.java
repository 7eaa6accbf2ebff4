package org.polhode.system.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.ClosedForm;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Vectors;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;

/**
 * A craft round a planet, with burns, and perhaps a target that coasts (Thomson 4.5 to 4.18). Its
 * energy and L are those of one kilogram, and its attitude is that of {@link StateVector#attitude}.
 */
public final class Orbit implements Narrated {
  /** The variables are the craft's r and v, the number of burns made, and the target's r and v. */
  private static final int MADE = 6;

  private static final int TARGET = 7;

  /**
   * How things stand.
   *
   * @param conic the one that the craft is on now, which starts from its present state
   * @param made how many burns are behind it, and {@code spent} the sum of their sizes
   * @param nodeDrift how far east its ascending node has moved since the start
   */
  public record Pose(
      Conic conic,
      Optional<StateVector> target,
      double height,
      int made,
      double spent,
      double nodeDrift,
      double predictedNodeDrift) {
    public StateVector craft() {
      return conic.start();
    }

    /** The distance to the target, or 0 if there is none. */
    public double range() {
      return target.map(other -> other.position().distance(craft().position())).orElse(0.0);
    }
  }

  public static final Apparatus SYSTEM =
      new Apparatus(
          "orbit",
          Apparatus.keys(
              List.of(), OrbitKeys.ALL, List.of(BurnKeys.LIST, BurnKeys.CHOSEN), Planner.KEYS),
          List.of(Planner.GOALS),
          OrbitControls.ALL,
          OrbitLayers.ALL,
          OrbitCharts.ALL,
          Orbit::new);

  private final Settings settings;
  private final Planet planet;
  private final Optional<Plan> plan;
  private final List<Burn> burns;
  private final Flight flight;
  private final Optional<Flight> target;

  /** Whether either craft starts on the ground, and cannot leave it. */
  private final boolean grounded;

  private final Scales scales;

  private Orbit(Settings settings) {
    this.settings = settings;
    planet = OrbitKeys.planet(settings);
    plan = Planner.plan(settings);
    burns =
        Stream.concat(
                BurnKeys.inOrder(settings).stream(),
                plan.stream().flatMap(found -> found.burns().stream()))
            .toList();
    flight = Flight.of(planet, OrbitKeys.start(settings), burns);
    target = OrbitKeys.target(settings).map(start -> Flight.of(planet, start, List.of()));
    grounded =
        planet.holdsDown(flight.at(0))
            || target.filter(other -> planet.holdsDown(other.at(0))).isPresent();
    scales = measure();
  }

  public Planet planet() {
    return planet;
  }

  /** Every burn, listed or planned, in order of time. */
  public List<Burn> burns() {
    return burns;
  }

  /** The craft's path by conics: exact for a Keplerian planet, and otherwise only a guide. */
  public Flight flight() {
    return flight;
  }

  /** The same for the target. */
  public Optional<Flight> target() {
    return target;
  }

  /** Other settings with one of {@link #burns} replaced. Planned burns become listed ones. */
  public Settings withBurn(Settings other, int index, Burn burn) {
    List<Burn> changed = new ArrayList<>(burns);
    changed.set(index, burn);
    return Planner.listing(other, changed).with(BurnKeys.CHOSEN, index + 1);
  }

  /** The craft is a point, so this is only a token. */
  @Override
  public Body body() {
    return Apparatus.disc(1);
  }

  @Override
  public double[] start() {
    return byConics(0);
  }

  private double[] byConics(double time) {
    double[] variables = new double[target.isPresent() ? TARGET + 6 : TARGET];
    flight.at(time).write(variables, 0);
    variables[MADE] = flight.burnsBy(time);
    target.ifPresent(other -> other.at(time).write(variables, TARGET));
    return variables;
  }

  private Stream<Conic> conics() {
    return Stream.concat(Stream.of(flight), target.stream())
        .flatMap(each -> each.legs().stream())
        .map(Flight.Leg::conic);
  }

  /** v/r where a conic comes lowest, above the ground. */
  private double fastestRate(Conic conic) {
    double r = Math.max(planet.radius(), conic.perigee());
    return Math.max(
            Math.sqrt(planet.mu() * Math.max(0, 2 / r - conic.alpha())), planet.circularSpeed(r))
        / r;
  }

  @Override
  public Scales scales() {
    return scales;
  }

  private Scales measure() {
    double r = Math.max(planet.radius(), flight.at(0).radius());
    double v = Math.max(planet.circularSpeed(r), flight.at(0).speed());
    double fast = conics().mapToDouble(this::fastestRate).reduce(v / r, Math::max);
    List<Double> sizes = List.of(r, r, r, v, v, v, 1.0, r, r, r, v, v, v);
    return new Scales(fast, v / r, sizes.subList(0, start().length), v * v);
  }

  @Override
  public Optional<ClosedForm> closedForm() {
    if (!planet.isKeplerian()) {
      return Optional.empty();
    }
    double stop =
        margin(start()) > 0
            ? Math.min(flight.impact(), target.map(Flight::impact).orElse(flight.impact()))
            : 0;
    return Optional.of(
        new ClosedForm() {
          @Override
          public double[] variablesAt(double time) {
            return byConics(time);
          }

          @Override
          public double workBy(double time) {
            return flight.legAt(time).work();
          }

          @Override
          public double stop() {
            return stop;
          }
        });
  }

  @Override
  public String whyNoClosedForm() {
    return "An orbit has a closed form only if planet.j2 is 0 and planet.exponent is 2.";
  }

  /** Short enough that a path which dips into the ground is seldom out again by the next step. */
  @Override
  public double longestStep() {
    return 0.1 / scales().fastRate();
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    for (int from = 0; from < (target.isPresent() ? 2 : 1) * TARGET; from += TARGET) {
      Vector3D pull = planet.acceleration(StateVector.read(variables, from).position());
      System.arraycopy(variables, from + 3, rates, from, 3);
      System.arraycopy(pull.toArray(), 0, rates, from + 3, 3);
    }
    return Power.NONE;
  }

  private static int made(double[] variables) {
    return (int) Math.round(variables[MADE]);
  }

  @Override
  public double untilChange(double time, double[] variables) {
    return made(variables) < burns.size() && margin(variables) > 0
        ? burns.get(made(variables)).time() - time
        : 1;
  }

  /** Makes every burn of this instant. */
  @Override
  public Jump change(double time, double[] variables) {
    StateVector before = StateVector.read(variables, 0);
    StateVector after = before;
    double due = burns.get(made(variables)).time();
    while (made(variables) < burns.size() && burns.get(made(variables)).time() == due) {
      after = burns.get(made(variables)).applyTo(after);
      variables[MADE]++;
    }
    after.write(variables, 0);
    return new Jump((after.velocity().getNormSq() - before.velocity().getNormSq()) / 2, 0);
  }

  private Optional<StateVector> targetIn(double[] variables) {
    return target.map(present -> StateVector.read(variables, TARGET));
  }

  @Override
  public double margin(double[] variables) {
    double craft = grounded ? 0 : StateVector.read(variables, 0).radius();
    return Math.min(craft, targetIn(variables).map(StateVector::radius).orElse(craft))
            / planet.ground()
        - 1;
  }

  @Override
  public String ending(Record pose) {
    if (grounded) {
      return (planet.holdsDown(flight.at(0)) ? "The craft" : "The target")
          + " is on the ground, and not rising";
    }
    Pose end = (Pose) pose;
    StateVector lower =
        end.target.filter(other -> other.radius() < end.craft().radius()).orElse(end.craft());
    return (lower.equals(end.craft()) ? "The craft" : "The target")
        + (lower.radius() < planet.radius() * (1 - 1e-7)
            ? " is inside the planet"
            : " hits the ground");
  }

  @Override
  public Instant read(double time, double[] variables) {
    StateVector craft = StateVector.read(variables, 0);
    Conic conic = new Conic(planet.mu(), craft);
    double predicted = predictedNodeDrift(time);
    double turned = conic.towardNode().getAlpha() - flight.legAt(0).conic().towardNode().getAlpha();
    double r = craft.radius();
    double h = craft.momentum().getNorm();
    // A pull out of the plane rolls that plane about the vertical.
    double sideways =
        planet.j2() == 0 ? 0 : Vectors.dot(planet.acceleration(craft.position()), craft.normal());
    return new Instant(
        craft.attitude(),
        craft.isVertical() ? Vector3D.ZERO : new Vector3D(r * sideways / h, 0, h / (r * r)),
        craft.momentum(),
        planet.energy(craft),
        new Pose(
            conic,
            targetIn(variables),
            r - planet.radius(),
            made(variables),
            Burn.total(burns.subList(0, made(variables))),
            predicted + Math.IEEEremainder(turned - predicted, 2 * Math.PI),
            predicted));
  }

  /** What oblateness does on each leg, and what the burns do between them. */
  private double predictedNodeDrift(double time) {
    double drift = 0;
    for (int i = flight.burnsBy(0); i <= flight.burnsBy(time); i++) {
      Flight.Leg leg = flight.legs().get(i);
      drift += planet.nodeRate(leg.conic()) * (Math.min(time, leg.to()) - leg.from());
    }
    double jump =
        flight.legAt(time).conic().towardNode().getAlpha()
            - flight.legAt(0).conic().towardNode().getAlpha();
    return drift + Math.IEEEremainder(jump, 2 * Math.PI);
  }

  @Override
  public List<Motion.Event> events(Trajectory run) {
    double span = 0.1 / scales().slowRate();
    return burns.stream()
        .filter(burn -> !planet.isKeplerian() || burn.time() <= flight.impact())
        .map(burn -> new Motion.Event(burn.time(), "burn", span))
        .toList();
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    return new OrbitSentence(this, plan, run).tell();
  }

  @Override
  public List<Fact> predictions() {
    return OrbitFacts.of(this, plan);
  }
}
