package org.polhode.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polhode.claim.Telling;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.system.Systems;
import org.polhode.toss.TossKeys;

/** The keys that every scenario has, whatever its system. */
public final class Keys {
  /** The newest file format that this release reads, and the one that it writes. */
  static final int FORMAT = 1;

  public static final Parameter<String> TITLE =
      Parameter.of("title", "Title", Kind.TEXT, "").means("The heading above the 3D view");
  public static final Parameter<String> DESCRIPTION =
      Parameter.of("description", "Description", Kind.TEXT, "")
          .means("The words below the 3D view");

  public static final Parameter<Boolean> HANDS_ON =
      Parameter.of("hands_on", "Hands on", Kind.FLAG, false)
          .means(
              "Marks words that invite changes, and stay true through them. A lesson's step then shows the sentence too");

  /** Whether the motion has been changed since the description or the lesson's step was written. */
  public static final Parameter<Boolean> CHANGED =
      Parameter.of("changed", "Changed", Kind.FLAG, false)
          .means(
              "Set by Polhode when the motion is edited under a description or a lesson's step, which is then headed \"Before the changes\". Delete it once you have rewritten those words");

  static final Parameter<DynamicalSystem> SYSTEM =
      Parameter.of("system", "System", Systems.KIND.ranging("a system's name"), Systems.ALL.get(0))
          .means("The kind of thing that moves, which decides what other keys there are");
  public static final Parameter<Double> DURATION = Telling.DURATION;

  public static final Parameter<Double> AZIMUTH =
      Parameter.of("view.azimuth", "Azimuth", Kind.number(Unit.RADIAN), Math.toRadians(35))
          .means("The eye's direction round Z, from X")
          .byDefault("35°");
  public static final Parameter<Double> ELEVATION =
      Parameter.of(
              "view.elevation",
              "Elevation",
              Kind.number(Unit.RADIAN, -Math.PI / 2, Math.PI / 2).ranging("-90° to 90°"),
              Math.toRadians(20))
          .means("The eye's angle above the XY plane")
          .byDefault("20°");
  public static final Control.Range ZOOMS = new Control.Range(0.2, 12);
  public static final Parameter<Double> ZOOM =
      Parameter.of("view.zoom", "Zoom", Kind.number(Unit.NONE, ZOOMS.least(), ZOOMS.most()), 1.0)
          .means("How much the 3D view is magnified");
  public static final List<Parameter<Double>> CAMERA = List.of(AZIMUTH, ELEVATION, ZOOM);

  public static final Parameter<Double> SPEED =
      Parameter.of("view.speed", "Speed", DURATION.kind())
          .means("The simulated time in each second of play")
          .byDefault(
              "1; or a speed that can be watched, for a recording or a rate outside 0.01 to 60 rad/s");
  public static final Parameter<Double> TIME =
      Parameter.of("view.time", "Time", Kind.number(Unit.SECOND, 0, 1e100), 0.0)
          .means("The instant at which the run opens")
          .impliedBy(settings -> Optional.of(new Scenario(settings).stillTime()));
  public static final Parameter<Boolean> PAUSED =
      Parameter.of("view.paused", "Paused", Kind.FLAG, false).means("Whether the run opens paused");
  public static final Parameter<List<String>> PLOTS =
      Parameter.of(
              "plots.show",
              "Plots",
              Kind.list(Kind.TEXT)
                  .where(plots -> plots.size() <= 4, "At most 4 plots can be shown.")
                  .ranging("up to 4 names"))
          .means("The plots beside the 3D view; an empty list hides them")
          .byDefault("The system's own")
          .impliedBy(settings -> Optional.of(settings.get(SYSTEM).usualCharts(settings)));

  public static final Parameter<Viewpoint> FRAME =
      Parameter.of("view.frame", "Frame", Kind.choice(Viewpoint.class), Viewpoint.SPACE)
          .means("The frame that the camera is fixed in, or both side by side");
  public static final Parameter<Boolean> SLOW_MOTION =
      Parameter.of("view.slow_motion", "Slow motion", Kind.FLAG, false)
          .means("Slows play through each flip or other event");
  public static final Parameter<List<String>> PINNED =
      Parameter.of(
              "view.pinned",
              "Pinned sliders",
              Kind.list(Kind.TEXT)
                  .where(names -> names.size() <= 8, "At most 8 sliders can be pinned.")
                  .ranging("up to 8 names"),
              List.<String>of())
          .means(
              "The sliders that stay on screen in Present, each named by its key. One number of a list is counted from 1, as in body.moments[2]. A recording has start and end");

  public static final Parameter<Integer> STEP =
      Parameter.of("lesson.step", "Step", Kind.whole(1, 1000), 1)
          .means("The step at which a lesson opens");

  /** The lesson that the scenario is a step of. {@link LessonTable} reads and writes it. */
  static final Parameter<Lesson> LESSON = Parameter.derived(LessonTable.KEY, Lesson.class);

  /** Set while the body is being built, to the index of the part in hand or −1. Never saved. */
  public static final Parameter<Integer> BUILDING = Parameter.derived("building", Integer.class);

  /** Set while a prediction is awaited, to hide what would give the answer away. Never saved. */
  public static final Parameter<Boolean> CONCEALED =
      Parameter.of("concealed", "Concealed", Kind.FLAG, false);

  /** Set while a term of an equation is pointed at, to light what it stands for. Never saved. */
  public static final Parameter<Meaning> LIT = Parameter.derived("lit", Meaning.class);

  /** The keys of a mesh or a recording, which is read once for a whole lesson. */
  static final List<Parameter<?>> LINKS =
      Stream.concat(
              Stream.of(
                  BodyKeys.MESH,
                  BodyKeys.LINK,
                  BodyKeys.STATED_IN,
                  BodyKeys.POLYHEDRON,
                  TossKeys.SURVEY),
              TossKeys.SOURCE.stream())
          .toList();

  private Keys() {}

  /** The keys that a step of a lesson can set. */
  static List<Parameter<?>> ofSteps(DynamicalSystem system) {
    List<Parameter<?>> keys = of(system);
    keys.removeAll(List.of(TITLE, DESCRIPTION, STEP));
    keys.removeAll(LINKS);
    return keys;
  }

  /** Every key of a system's scenarios except {@code format}, in the order of a saved file. */
  static List<Parameter<?>> of(DynamicalSystem system) {
    List<Parameter<?>> all =
        new ArrayList<>(List.of(TITLE, DESCRIPTION, HANDS_ON, CHANGED, SYSTEM, DURATION));
    system.parameters().stream().filter(key -> !key.isDerived()).forEach(all::add);
    all.addAll(CAMERA);
    all.addAll(List.of(FRAME, SPEED, SLOW_MOTION, TIME, PAUSED, PINNED));
    all.addAll(system.layers());
    if (StudyKeys.serve(system)) {
      all.addAll(StudyKeys.ALL);
    }
    all.addAll(List.of(PLOTS, STEP));
    return all;
  }
}
