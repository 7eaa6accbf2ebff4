package org.polhode.system.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Telling;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.ClosedForm;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Solver;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/**
 * A system that is solved from its equations of motion, declared by its parts.
 *
 * @param own its keys, less those of the solver
 * @param ownLayers those that it has besides the usual ones
 * @param plots its own charts; the first two and the energy balance are shown by default
 * @param asides more charts, whose quantities are no CSV columns
 * @param appended the columns that come last, in this order, so that the others keep their places
 */
public record Apparatus(
    String name,
    List<Parameter<?>> own,
    List<Alternatives> alternatives,
    List<Control.Group> controls,
    List<Parameter<Boolean>> ownLayers,
    List<Chart> plots,
    Function<Settings, Narrated> build,
    List<Chart> asides,
    List<String> appended)
    implements Telling {
  /** How much of a run is told, in radians of its slow rate, if it is given no duration. */
  private static final double USUAL_TURNING = 60;

  public Apparatus(
      String name,
      List<Parameter<?>> own,
      List<Alternatives> alternatives,
      List<Control.Group> controls,
      List<Parameter<Boolean>> ownLayers,
      List<Chart> plots,
      Function<Settings, Narrated> build) {
    this(name, own, alternatives, controls, ownLayers, plots, build, List.of(), List.of());
  }

  public Apparatus(
      String name,
      List<Parameter<?>> own,
      List<Alternatives> alternatives,
      List<Control.Group> controls,
      List<Chart> plots,
      Function<Settings, Narrated> build) {
    this(name, own, alternatives, controls, List.of(), plots, build);
  }

  /** With a chart that can be chosen, and that leaves the CSV as it is. */
  public Apparatus withAside(Chart chart) {
    return new Apparatus(
        name,
        own,
        alternatives,
        controls,
        ownLayers,
        plots,
        build,
        Stream.concat(asides.stream(), Stream.of(chart)).toList(),
        appended);
  }

  /** With some of its charts' columns moved to the end of the CSV. */
  public Apparatus endingWith(String... columns) {
    return new Apparatus(
        name, own, alternatives, controls, ownLayers, plots, build, asides, List.of(columns));
  }

  /** For a system whose keys are all dials. */
  public static Apparatus of(
      String name,
      String title,
      List<Dial> dials,
      List<Chart> plots,
      Function<Settings, Narrated> build) {
    return new Apparatus(
        name, keys(dials), List.of(), List.of(Dial.group(title, dials)), plots, build);
  }

  /** A group of one switch. */
  public static Control.Group toggle(String title, Parameter<Boolean> flag) {
    return new Control.Group(title, List.of(Control.Toggle.of(flag)));
  }

  @SafeVarargs
  public static List<Parameter<?>> keys(List<Dial> dials, List<? extends Parameter<?>>... others) {
    List<Parameter<?>> keys = new ArrayList<>();
    for (List<? extends Parameter<?>> more : others) {
      keys.addAll(more);
    }
    dials.forEach(dial -> keys.add(dial.key()));
    return keys;
  }

  /** A body that is symmetric about z. If no body has these moments, the axial one is blamed. */
  public static Body symmetric(Dial axialKey, double transverse, double axial) {
    return axialKey
        .key()
        .blamed(() -> Body.of(Inertia.diagonal(new Vector3D(transverse, transverse, axial))));
  }

  /** A uniform disc's moments, given the one about its axis. */
  public static Body disc(double axial) {
    return Body.of(Inertia.diagonal(new Vector3D(axial / 2, axial / 2, axial)));
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(own.stream(), Solver.KEYS.stream()).toList();
  }

  @Override
  public List<Layers> layerGroups() {
    return List.of(
        new Layers("Layers", Stream.concat(UsualLayers.ALL.stream(), ownLayers.stream()).toList()));
  }

  @Override
  public List<Quantity> quantities() {
    Stream<Quantity> plotted =
        charts().stream()
            .filter(chart -> !asides.contains(chart))
            .flatMap(
                chart -> Stream.concat(chart.quantities().stream(), Stream.of(chart.across())));
    return Stream.concat(Quantity.COMMON.stream(), plotted)
        .distinct()
        .sorted(Comparator.comparingInt(column -> appended.indexOf(column.key())))
        .toList();
  }

  @Override
  public List<Chart> charts() {
    return Stream.concat(
            Stream.concat(plots.stream(), asides.stream()),
            Stream.of(
                MechanismState.BALANCE,
                Chart.of("omega", "ω in body axes", Quantity.OMEGA, Chart.Style.PLAIN)))
        .toList();
  }

  @Override
  public List<String> usualCharts(Settings settings) {
    return List.of(
        plots.get(0).key(),
        plots.size() > 1 ? plots.get(1).key() : "omega",
        MechanismState.BALANCE.key());
  }

  @Override
  public double pace(Settings settings) {
    return build.apply(settings).scales().slowRate();
  }

  @Override
  public void check(Settings settings) {
    Solver.Method method = settings.get(Solver.METHOD);
    if (!Set.of(Solver.Method.AUTO, Solver.Method.EXACT, Solver.Method.ADAPTIVE).contains(method)
        || settings.get(Solver.COORDINATES) != Solver.Coordinates.QUATERNION) {
      throw new BadInputException(
          "Only a free body has fixed-step methods and a choice of coordinates.");
    }
    Mechanism mechanism = build.apply(settings);
    Mechanism.Scales scales = mechanism.scales();
    if (!(scales.fastRate() < 1e9 && scales.energy() < 1e100)) {
      throw new BadInputException(
          "These settings make a motion faster than 1e9 rad/s, which cannot be followed.");
    }
    if (method == Solver.Method.EXACT && mechanism.closedForm().isEmpty()) {
      throw new BadInputException(
          Solver.METHOD.key(), mechanism.whyNoClosedForm() + " Use \"auto\" or \"adaptive\".");
    }
  }

  @Override
  public MechanismMotion solve(Settings settings, BooleanSupplier cancelled) {
    Mechanism mechanism = build.apply(settings);
    Optional<ClosedForm> exact =
        settings.get(Solver.METHOD) == Solver.Method.ADAPTIVE
            ? Optional.empty()
            : mechanism.closedForm();
    return exact
        .map(form -> new MechanismMotion(mechanism, form))
        .orElseGet(() -> new MechanismMotion(mechanism, settings.get(Solver.TOLERANCE), cancelled));
  }

  @Override
  public Statement statement(Settings settings, BooleanSupplier cancelled) {
    MechanismMotion motion = solve(settings, cancelled);
    double duration = settings.find(DURATION).orElseGet(() -> USUAL_TURNING / pace(settings));
    return Watch.tell(motion, quantities(), duration, cancelled);
  }

  /** For {@link Mechanism#summary}. */
  public String summary(Settings settings) {
    return summary(settings, () -> false);
  }

  /** Systems are constants, and are compared often. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Apparatus apparatus && name.equals(apparatus.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
