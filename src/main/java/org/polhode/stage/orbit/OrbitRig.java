package org.polhode.stage.orbit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Colour;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Planet;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.orbit.Conic;
import org.polhode.system.orbit.Flight;
import org.polhode.system.orbit.Orbit;
import org.polhode.system.orbit.OrbitLayers;
import org.polhode.system.orbit.StateVector;

/** The planet and the paths round it, framed to fit the run, and beside them the chase. */
final class OrbitRig implements Rig {
  /** A planet smaller than this in the scene is marked by a dot, and named. */
  private static final double SPECK = 0.04;

  /** One larger than this could swallow the eye, and only a patch of its ground is drawn. */
  private static final double LARGEST_GLOBE = 3.5;

  private final MechanismMotion motion;
  private final Orbit orbit;
  private final double ground;
  private final Map<Chase.Page, Chase> chases = new HashMap<>();
  private @Nullable Survey survey;

  /** What depends on the run's duration, and not on the time. */
  private record Survey(
      double duration,
      Framing framing,
      Optional<Terrain> terrain,
      Trail trail,
      Map<Integer, Sectors> sectors) {}

  OrbitRig(MechanismMotion motion) {
    this.motion = motion;
    orbit = (Orbit) motion.mechanism();
    ground = orbit.planet().radius();
  }

  static Orbit.Pose pose(State state) {
    return MechanismState.pose(state, Orbit.Pose.class);
  }

  private Vector3D place(double time) {
    return pose(motion.at(time)).craft().position();
  }

  private Survey survey(Scenario scenario) {
    double duration = scenario.duration();
    if (survey == null || survey.duration != duration) {
      Framing framing = Framing.of(motion, duration);
      survey =
          new Survey(
              duration,
              framing,
              Optional.of(framing)
                  .filter(near -> near.close() && ground * near.scale() > LARGEST_GLOBE)
                  .map(near -> new Terrain(near, ground, level(near))),
              trail(framing, duration),
              new HashMap<>());
    }
    return survey;
  }

  /** For a path that is no conic: half a lap round an oblate planet, or a whole rosette. */
  private Trail trail(Framing framing, double duration) {
    double slow = orbit.scales().slowRate();
    double span =
        orbit.planet().exponent() == 2
            ? Math.PI / slow
            : Math.min(duration, Framing.FORESEEN / slow);
    span = framing.close() ? 2 * orbit.flight().impact() : span;
    double rate = Math.max(8 / span, Math.max(slow, orbit.scales().fastRate() / 3));
    return new Trail(time -> framing.inScene(place(time)), rate, span);
  }

  /** The axes of a close view: z is up, and the craft heads along y. */
  private Attitude level(Framing framing) {
    Vector3D up = Vectors.direction(framing.centre());
    Vector3D side = Vectors.direction(Vectors.cross(orbit.flight().at(0).ahead(), up));
    return Attitude.ofAxes(side, Vectors.cross(up, side));
  }

  private boolean hasChase(Scenario scenario) {
    return orbit.target().isPresent() && scenario.get(OrbitLayers.TARGET_FRAME);
  }

  private boolean isChase(Shot shot) {
    return shot.inBody() && hasChase(shot.scenario());
  }

  @Override
  public List<Shot> shots(Scenario scenario, State state, Theme theme) {
    Framing framing = survey(scenario).framing;
    Shot outside = Shot.of(scenario, state, theme, false);
    Shot first = framing.close() ? outside.seenFrom(level(framing)) : outside;
    if (!hasChase(scenario)) {
      return framing.close() ? List.of(first) : Shot.all(scenario, state, theme);
    }
    Sketch sheet = new Sketch(theme, Chase.CAMERA);
    Shot chase = new Shot(scenario, state, sheet, sheet, true);
    return scenario.get(Keys.FRAME) == Viewpoint.BODY ? List.of(chase) : List.of(first, chase);
  }

  @Override
  public Pane pane(Shot shot, String note) {
    return isChase(shot)
        ? shot.space()
            .pane(
                "The target’s frame",
                note.equals(shot.frameNote()) ? "Along its orbit, and above it" : note,
                Optional.empty())
        : Rig.super.pane(shot, note);
  }

  @Override
  public boolean hasGround() {
    return true;
  }

  @Override
  public double reach(Shot shot) {
    return isChase(shot) ? 0 : 0.6;
  }

  @Override
  public Vector3D draw(Shot shot) {
    Sketch sketch = shot.space();
    Orbit.Pose pose = pose(shot.state());
    sketch.key("Craft", shot.colour(Marks.CRAFT));
    pose.target().ifPresent(target -> sketch.key("Target", shot.colour(Marks.TARGET)));
    Survey known = survey(shot.scenario());
    if (isChase(shot)) {
      chase(shot).draw(shot);
      return Vector3D.ZERO;
    }
    Framing framing = framing(shot);
    known.terrain.ifPresentOrElse(terrain -> terrain.draw(sketch), () -> drawPlanet(shot, framing));
    if (orbit.planet().exponent() == 2) {
      drawConics(shot, framing);
    }
    drawPath(shot, known, framing);
    drawLandmarks(shot, framing);
    if (shot.foretells(OrbitLayers.AREAS) && !framing.close() && !pose.craft().isVertical()) {
      double until = orbit.planet().isKeplerian() ? Double.POSITIVE_INFINITY : shot.time();
      known
          .sectors
          .computeIfAbsent(pose.made(), made -> sectors(made, known))
          .draw(sketch, framing, until);
    }
    if (shot.shows(OrbitLayers.BURNS)) {
      drawBurns(shot, framing);
    }
    pose.target().ifPresent(target -> drawCraft(sketch, framing, target, Marks.TARGET));
    drawCraft(sketch, framing, pose.craft(), Marks.CRAFT);
    return framing.inScene(pose.craft().position());
  }

  /** Only the twin's craft, where its leader's view puts it. */
  @Override
  public void drawBeside(Shot shot, Rig leader, Shot followed) {
    OrbitRig leading = (OrbitRig) leader;
    if (leading.isChase(followed)) {
      leading.chase(followed).drawTwin(shot, followed);
    } else {
      drawCraft(shot.space(), leading.framing(followed), pose(shot.state()).craft(), Meaning.TWIN);
    }
  }

  private Chase chase(Shot shot) {
    Chase.Page page = Chase.Page.at(orbit, shot.scenario().duration(), shot.time());
    chases.keySet().retainAll(List.of(page));
    return chases.computeIfAbsent(page, key -> new Chase(motion, key));
  }

  private Framing framing(Shot shot) {
    Framing run = survey(shot.scenario()).framing;
    return run.close()
        ? run
        : (shot.inBody() ? run.aboutPlanet() : run).holding(pose(shot.state()));
  }

  private static void drawCraft(Sketch sketch, Framing framing, StateVector craft, Meaning which) {
    Marks.craft(
        sketch, Placement.of(craft.attitude()).at(framing.inScene(craft.position())), which);
  }

  private void drawPlanet(Shot shot, Framing framing) {
    Sketch sketch = shot.space();
    Vector3D centre = framing.inScene(Vector3D.ZERO);
    double radius = ground * framing.scale();
    if (radius < SPECK) {
      sketch.dots(Points.of(List.of(centre)), sketch.theme().of(Meaning.AXIS_3), 8);
      sketch.tag("planet", centre, sketch.theme().muted(), 0, 18, 12);
      return;
    }
    Sketch ball = sketch.in(Placement.IDENTITY.scaled(radius).at(centre));
    Planet.draw(ball);
    if (shot.shows(ApparatusLayers.SPACE) && radius > 8 * SPECK) {
      Planet.drawParallels(ball);
    }
  }

  /** The present conic is solid, and the others are dashed. An oblate planet bends them all. */
  private void drawConics(Shot shot, Framing framing) {
    if (!shot.shows(OrbitLayers.CONICS)) {
      return;
    }
    Sketch sketch = shot.space();
    Orbit.Pose pose = pose(shot.state());
    boolean exact = orbit.planet().isKeplerian();
    boolean told = shot.foretells(OrbitLayers.CONICS);
    Function<Conic, Points> whole = conic -> Arc.whole(conic, ground, framing.far()).in(framing);
    pose.target()
        .map(
            now ->
                exact
                    ? orbit.target().orElseThrow().last().conic()
                    : new Conic(orbit.planet().mu(), now))
        .map(whole)
        .ifPresent(path -> sketch.curve(path, shot.colour(Marks.TARGET).faded(0.7), 1.4, i -> 1));
    List<Flight.Leg> legs = orbit.flight().legs();
    for (int i = 0; i < (exact && told ? legs.size() : 1); i++) {
      if (i != pose.made() || !exact || !told) {
        sketch.curve(whole.apply(legs.get(i).conic()), sketch.theme().muted(), 1.3, Sketch.DASHED);
      }
    }
    if (told) {
      Conic present = exact ? legs.get(pose.made()).conic() : pose.conic();
      sketch.curve(whole.apply(present), shot.colour(Marks.CRAFT).faded(0.6), 1.4, i -> 1);
    }
  }

  private void drawPath(Shot shot, Survey known, Framing framing) {
    if (!shot.shows(ApparatusLayers.PATH)) {
      return;
    }
    Colour colour = shot.colour(Marks.CRAFT);
    if (orbit.planet().isKeplerian()) {
      for (Flight.Leg leg : orbit.flight().legs()) {
        if (leg.from() < Math.min(leg.to(), shot.time())) {
          Arc all = Arc.flown(leg, Math.max(known.duration, shot.time()));
          shot.space()
              .curve(all.in(framing, Arc.flown(leg, shot.time()).to()), colour, 2.6, i -> 1);
        }
      }
      return;
    }
    Sketch surveyed =
        shot.space()
            .in(
                Placement.IDENTITY
                    .scaled(framing.scale() / known.framing.scale())
                    .at(framing.inScene(known.framing.centre())));
    known.trail.drawBehind(surveyed, shot.time(), colour, 2.6);
    if (shot.foretells(ApparatusLayers.PATH) && orbit.planet().exponent() != 2) {
      known.trail.drawAhead(surveyed, shot.time(), colour.faded(0.35), 1.2);
    }
  }

  private void drawLandmarks(Shot shot, Framing framing) {
    Orbit.Pose pose = pose(shot.state());
    Conic conic = pose.conic();
    if (orbit.planet().exponent() != 2) {
      return;
    }
    Landmarks landmarks = new Landmarks(shot.space(), framing, ground);
    // Oblateness alone gives a circle's conic an eccentricity of about J₂, and apses that race.
    if (shot.foretells(OrbitLayers.APSES) && conic.eccentricity() > 10 * orbit.planet().j2()) {
      landmarks.apses(conic);
    }
    if (shot.unfolds(OrbitLayers.NODES) && conic.hasNodes() && !framing.close()) {
      landmarks.nodes(conic, pose.nodeDrift());
    }
  }

  /** Over a lap of the present conic, or as much of one as there is. */
  private Sectors sectors(int made, Survey known) {
    double from = made == 0 ? 0 : orbit.burns().get(made - 1).time();
    if (!orbit.planet().isKeplerian()) {
      double next =
          made < orbit.burns().size() ? orbit.burns().get(made).time() : from + known.duration;
      return new Sectors(
          this::place, from, Math.min(next - from, 2 * Math.PI / orbit.scales().slowRate()));
    }
    Flight.Leg leg = orbit.flight().legs().get(made);
    Arc arc = Arc.ahead(leg.conic(), ground, known.framing.far());
    return new Sectors(time -> leg.at(time).position(), from, leg.conic().timeAt(arc.to()));
  }

  /** A lesson's question hides those that are still to come. */
  private void drawBurns(Shot shot, Framing framing) {
    int count =
        shot.foretells(OrbitLayers.BURNS) ? orbit.burns().size() : pose(shot.state()).made();
    for (int i = 0; i < count; i++) {
      int index = i;
      before(index, shot.time())
          .filter(state -> framing.holds(state.position()))
          .ifPresent(state -> new BurnArrow(orbit, index, state, framing).draw(shot.space()));
    }
  }

  /** The craft just before a burn, unless it never gets there or that is long to solve. */
  private Optional<StateVector> before(int index, double now) {
    double time = orbit.burns().get(index).time();
    List<Flight.Leg> legs = orbit.flight().legs();
    if (orbit.planet().isKeplerian() || time == 0) {
      return index + 1 < legs.size() ? Optional.of(legs.get(index).at(time)) : Optional.empty();
    }
    return time > now + Framing.FORESEEN / orbit.scales().slowRate()
        ? Optional.empty()
        : Optional.of((MechanismState) motion.at(time * (1 - 1e-9)))
            .filter(state -> !state.stopped())
            .map(state -> pose(state).craft());
  }
}
