package org.polhode.claim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;

/**
 * Holds a statement against a motion. It shares no measuring with {@link Watch}: it looks at many
 * evenly spaced instants of a run of its own, as one would read a CSV file.
 */
final class Audit {
  /** The share by which a figure may miss: about the last of its three digits. */
  private static final double DIGIT = 3e-3;

  private static final Pattern NOT_A_FIGURE =
      Pattern.compile("NaN|Infinity|eternity|null|-0(?![.\\d])|%s|\\de-[1-9]\\d");

  private final Motion motion;
  private final double end;
  private final Map<List<Double>, List<State>> sampled = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  Audit(Motion motion, double end) {
    this.motion = motion;
    this.end = end;
  }

  /** {@code tiny} allows figures below 1e-9, for settings that are themselves that small. */
  List<String> faultsOf(Statement statement, boolean tiny) {
    String text = statement.text();
    require(text.matches("\\p{Lu}.*\\.") && text.length() <= 260, "It is not a short sentence");
    require(
        NOT_A_FIGURE.matcher(text).results().allMatch(bad -> tiny && bad.group().contains("e-")),
        "It prints what is not a figure");
    require(!statement.claims().isEmpty(), "It rests on no claim");
    if (motion.isSummarySlow() && !text.startsWith("For the first")) {
      require(
          motion.stopsBy(end).isEmpty()
              || statement.claims().stream().anyMatch(claim -> claim.kind() == Claim.Kind.STOP),
          "It leaves out the stop");
      require(
          statement.claims().stream().allMatch(claim -> claim.to() <= end * (1 + 1e-12)),
          "It tells of what comes after the run");
    }
    for (Claim claim : statement.claims()) {
      require(
          holds(claim),
          "%s of %s from %s to %s is not %s"
              .formatted(
                  claim.kind(), claim.signal().name(), claim.from(), claim.to(), claim.value()));
    }
    return faults;
  }

  private void require(boolean so, String otherwise) {
    if (!so) {
      faults.add(otherwise);
    }
  }

  private boolean holds(Claim claim) {
    double value = claim.value();
    double slack = DIGIT * Math.abs(value) + claim.floor();
    return switch (claim.kind()) {
      case VALUE -> Math.abs(at(claim, claim.when()) - value) <= slack;
      case MOST -> isExtreme(claim, 1);
      case LEAST -> isExtreme(claim, -1);
      case BOUND -> all(claim, claim.from(), claim.to(), v -> Math.abs(v) <= value + slack);
      case RATE ->
          Math.abs(
                  (at(claim, claim.to()) - at(claim, claim.from())) / (claim.to() - claim.from())
                      - value)
              <= slack;
      case ZERO -> isFirstZero(claim);
      case PERIOD -> hasPeriod(claim);
      case SETTLED -> isSettled(claim);
      case STOP ->
          !motion.stopsBy(value * (1 + 1e-6)).isEmpty()
              && (value == 0 || motion.stopsBy(value * (1 - 1e-6)).isEmpty());
    };
  }

  private double at(Claim claim, double time) {
    return claim.signal().of(motion.at(time));
  }

  private double[] values(Claim claim, double from, double to) {
    double turning = motion.rateOf(Quantity.ENERGY) * (to - from);
    int count = (int) Math.max(1499, Math.min(60_013, 4 * turning));
    return sampled
        .computeIfAbsent(
            List.of(from, to),
            span ->
                IntStream.rangeClosed(0, count)
                    .mapToObj(i -> motion.at(from + (to - from) * i / count))
                    .toList())
        .stream()
        .mapToDouble(claim.signal()::of)
        .toArray();
  }

  private boolean all(Claim claim, double from, double to, DoublePredicate so) {
    return Arrays.stream(values(claim, from, to)).allMatch(so);
  }

  private double size(Claim claim) {
    return Arrays.stream(values(claim, claim.from(), claim.to()))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  /** It is reached, and never passed. */
  private boolean isExtreme(Claim claim, int side) {
    double slack = DIGIT * Math.abs(claim.value()) + 1e-5 * size(claim) + claim.floor();
    return claim.when() >= claim.from()
        && claim.when() <= claim.to()
        && Math.abs(at(claim, claim.when()) - claim.value()) <= slack
        && all(claim, claim.from(), claim.to(), v -> side * (v - claim.value()) <= slack);
  }

  private boolean isFirstZero(Claim claim) {
    double near = 1e-5 * (claim.value() - claim.from()) + 1e-13 * claim.value();
    double side = Math.signum(at(claim, claim.value() - near));
    double slack = claim.signal().floor() + 1e-3 * size(claim);
    return side * at(claim, claim.value() + near) < 0
        && all(claim, claim.from(), claim.value() - near, v -> side * v >= -slack);
  }

  /** The stretch is of whole swings, each with two passages through zero. */
  private boolean hasPeriod(Claim claim) {
    double sliver = 1e-3 * claim.value();
    double[] values = values(claim, claim.from() + sliver, claim.to() + sliver);
    long passages =
        IntStream.range(1, values.length).filter(i -> values[i - 1] < 0 != values[i] < 0).count();
    return Math.abs(passages / 2.0 * claim.value() / (claim.to() - claim.from()) - 1) < DIGIT
        && Math.abs(at(claim, claim.to())) <= 0.02 * size(claim);
  }

  private boolean isSettled(Claim claim) {
    double[] after = values(claim, claim.value(), claim.to());
    double band = -Arrays.stream(after).min().orElseThrow();
    return Arrays.stream(after).allMatch(v -> v <= 0.02 * band + claim.signal().floor())
        && (claim.value() == claim.from()
            || Math.abs(at(claim, claim.value())) <= 0.02 * band + claim.signal().floor());
  }
}
