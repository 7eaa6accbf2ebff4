package org.polhode.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Replay;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.SpinKeys;
import org.polhode.toss.Estimate;
import org.polhode.toss.Findings;
import org.polhode.toss.FittedFlight;
import org.polhode.toss.Flight;
import org.polhode.toss.Recording;
import org.polhode.toss.TossKeys;

/**
 * Puts a recording's findings into words for the window's panel.
 *
 * @param source the name of the recording
 * @param shown the flight on show, if it is not the whole recording
 */
record TossReport(String source, Findings findings, Optional<Flight> shown) {
  private static final List<String> RANKS = List.of("Least", "Middle", "Greatest");

  /** {@code inertia} is the body on show. */
  Replay.Report of(Inertia inertia) {
    List<Fact> facts = new ArrayList<>();
    if (findings.estimate().isPresent()) {
      Estimate estimate = findings.estimate().get();
      for (int rank = 0; rank < 3; rank++) {
        String ratio = rank < 2 ? estimate.describeRatio(rank) : "1";
        facts.add(fact(RANKS.get(rank), ratio + ", " + estimate.describeAxis(rank)));
      }
      Optional<FittedFlight> fit = shown.flatMap(findings::fitOf);
      facts.add(fact("Change", fit.map(FittedFlight::describeLoss).orElse("–")));
      facts.add(fact("Residual", fit.map(one -> one.describeResidual() + " rms").orElse("–")));
    }
    int clipped = findings.recording().clipped();
    if (clipped > 0) {
      facts.add(fact("Clipped", clipped + (clipped == 1 ? " sample" : " samples") + ", left out"));
    }
    return new Replay.Report(
        (findings.estimate().isPresent() ? "Moment ratios from " : "No moments from ") + source,
        facts,
        entries(),
        sequel(inertia));
  }

  private static Fact fact(String label, String text) {
    return new Fact("", label, text, Unit.NONE);
  }

  private List<Replay.Entry> entries() {
    List<Replay.Entry> entries = new ArrayList<>();
    Recording recording = findings.recording();
    entries.add(
        new Replay.Entry(
            "Whole recording, " + recording.span().describe(),
            String.format(Locale.ROOT, "%,d samples", recording.count()),
            shown.isEmpty(),
            TossKeys.FLIGHT,
            0));
    for (Flight flight : findings.flights()) {
      int number = entries.size();
      entries.add(
          new Replay.Entry(
              "Flight " + number + ", " + flight.window().describe(),
              findings.describe(flight),
              shown.equals(Optional.of(flight)),
              TossKeys.FLIGHT,
              number));
    }
    return entries;
  }

  /** The fitted body in its principal axes, released as the flight was, with no air. */
  private Optional<Replay.Sequel> sequel(Inertia inertia) {
    return shown
        .filter(flight -> flight.verdict() != Flight.Verdict.UNFREE)
        .or(() -> findings.flights().stream().filter(findings::counts).findFirst())
        .flatMap(findings::fitOf)
        .map(
            fit -> {
              Vector3D omega = inertia.toPrincipal(fit.release());
              Settings settings =
                  Settings.EMPTY
                      .with(BodyKeys.MOMENTS, rounded(inertia.moments()))
                      .with(SpinKeys.OMEGA, rounded(omega))
                      .with(AttitudeKeys.UPRIGHT, true)
                      .with(FreeBodyLayers.ELLIPSOID, true)
                      .with(FreeBodyLayers.POLHODE, true);
              return new Replay.Sequel(
                  "Open this body with the sliders",
                  "Fitted to " + source,
                  "The measured ratios and release, with no air. A flight cannot give the size of the moments, so that is assumed.",
                  settings,
                  Numerals.roundUp(50 / omega.getNorm()));
            });
  }

  private static Vector3D rounded(Vector3D vector) {
    return Vectors.of(i -> Numerals.rounded(Vectors.get(vector, i), 7));
  }
}
