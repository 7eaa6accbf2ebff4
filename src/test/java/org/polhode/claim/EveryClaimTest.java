package org.polhode.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.system.Systems;

/**
 * Every registered system says only what is so, at any setting of its controls. The properties
 * {@code polhode.test.settings}, {@code .seed} and {@code .systems} widen or narrow the search, and
 * {@code polhode.test.print} shows the sentences.
 */
class EveryClaimTest {
  private static final int SETTINGS = Integer.getInteger("polhode.test.settings", 10);
  private static final long SEED = Long.getLong("polhode.test.seed", 1);

  /** The longest changed run, in radians of its fastest motion. */
  private static final double LONGEST = Integer.getInteger("polhode.test.radians", 500);

  private static final List<Scenario> BUILT_IN =
      Catalogue.names().stream().map(Catalogue::get).toList();

  /** A recording is not solved, and {@code FitTest} holds what is said of it. */
  static List<String> systems() {
    return Systems.ALL.stream()
        .filter(system -> scenariosOf(system.name()).get(0).extent().isEmpty())
        .map(DynamicalSystem::name)
        .filter(name -> name.matches(System.getProperty("polhode.test.systems", ".*")))
        .toList();
  }

  private static List<Scenario> scenariosOf(String system) {
    return BUILT_IN.stream().filter(scenario -> scenario.system().name().equals(system)).toList();
  }

  @ParameterizedTest
  @MethodSource("systems")
  void whatIsSaidIsWhatHappens(String system) {
    Random random = new Random(SEED + system.hashCode());
    List<Scenario> shipped = scenariosOf(system);
    List<String> faults = new ArrayList<>();
    shipped.forEach(scenario -> faults.addAll(faultsOf(scenario)));
    for (int i = 0; i < SETTINGS; i++) {
      Scenario changed = new Hands(random).change(shipped.get(i % shipped.size()).pinned());
      faults.addAll(faultsOf(shortened(changed, random)));
    }
    assertThat(faults).as("%d faults", faults.size()).isEmpty();
  }

  /** Now and then a run is so short that it ends before anything has happened. */
  private static Scenario shortened(Scenario scenario, Random random) {
    double duration = scenario.duration() * (random.nextInt(5) == 0 ? random.nextDouble() / 8 : 1);
    if (scenario.solve() instanceof MechanismMotion run) {
      duration = Math.min(duration, LONGEST / run.mechanism().scales().fastRate());
      if (Double.isFinite(run.mechanism().longestStep())) {
        duration = untilTurned(run, duration);
      }
    }
    return scenario.with(Keys.DURATION, duration);
  }

  /** A torque that comes with time can spin a light body up far past the rate that was foreseen. */
  private static double untilTurned(MechanismMotion run, double duration) {
    double time = 0;
    double turned = 0;
    while (time < duration && turned < LONGEST) {
      double step = run.mechanism().longestStep();
      turned += step * run.at(time).omega().getNorm();
      time += step;
    }
    return Math.min(time, duration);
  }

  private static List<String> faultsOf(Scenario scenario) {
    Settings settings = scenario.pinned().settings();
    String setUp =
        Stream.concat(scenario.system().parameters().stream(), Stream.of(Keys.DURATION))
            .filter(key -> settings.has(key) && !key.isDerived())
            .map(key -> key + "=" + settings.written(key))
            .collect(Collectors.joining(" ", scenario.system().name() + " ", ""));
    try {
      Statement statement = ((Telling) scenario.system()).statement(settings, () -> false);
      if (Boolean.getBoolean("polhode.test.print")) {
        System.out.println(statement.text() + "\n      " + setUp);
      }
      // The claims of a free body are about its exact motion, whatever method is on show.
      List<Parameter<?>> numerical =
          scenario.system().parameters().stream()
              .filter(key -> key.key().matches("solver.method|solver.coordinates|compare.*"))
              .toList();
      Motion motion = new Scenario(settings.without(numerical)).solve();
      return new Audit(motion, scenario.duration())
          .faultsOf(statement, !motion.isSummarySlow()).stream()
              .map(fault -> "\n" + fault + ": " + statement.text() + "\n      " + setUp)
              .toList();
    } catch (BadInputException refusal) {
      return List.of("\n" + refusal.getMessage() + "\n      " + setUp);
    }
  }
}
