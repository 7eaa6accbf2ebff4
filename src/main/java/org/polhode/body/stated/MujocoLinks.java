package org.polhode.body.stated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/** The bodies of an MJCF model, by the rules of MuJoCo's XML reference. */
final class MujocoLinks {
  private static final List<String> TURNS =
      List.of("quat", "euler", "axisangle", "xyaxes", "zaxis");
  private static final String MAIN = "main";
  private static final double WATER = 1000;

  /** A geom, with its defaults filled in, and the frames between it and its body. */
  private record Geom(Element element, List<Element> frames) {}

  private final Element compiler;
  private final Map<String, Element> classes = new HashMap<>(Map.of(MAIN, Element.NONE));
  private final List<Link> links = new ArrayList<>();

  private MujocoLinks(Element model) {
    compiler = model.all("compiler").reduce(Element.NONE, MujocoLinks::overlaid);
    model
        .all("default")
        .forEach(top -> classes.put(MAIN, define(top, classes.getOrDefault(MAIN, Element.NONE))));
    walk(model, MAIN, List.of(), new ArrayList<>());
  }

  static List<Link> of(Element model) {
    MujocoLinks reader = new MujocoLinks(model);
    return reader.links.stream()
        .map(link -> new Link(link.name(), link.weighty(), link.body().andThen(reader::rescaled)))
        .toList();
  }

  /** The compiler may set the whole model's mass. */
  private Body rescaled(Body body) {
    double total = compiler.number("settotalmass", -1);
    if (total <= 0) {
      return body;
    }
    double sum =
        links.stream()
            .filter(Link::weighty)
            .mapToDouble(link -> link.body().apply(note -> {}).mass().orElseThrow())
            .sum();
    return body.weighing(body.mass().orElseThrow() * total / sum);
  }

  private Element define(Element defaults, Element inherited) {
    Element geom = overlaid(inherited, defaults.child("geom"));
    classes.put(defaults.attribute("class", MAIN), geom);
    defaults.all("default").forEach(inner -> define(inner, geom));
    return geom;
  }

  /** A size with few numbers keeps the rest of the default's. */
  private static Element overlaid(Element base, Element own) {
    Map<String, String> attributes = new HashMap<>(base.attributes());
    if (TURNS.stream().anyMatch(own.attributes()::containsKey)) {
      TURNS.forEach(attributes::remove);
    }
    attributes.putAll(own.attributes());
    List<String> size =
        Pattern.compile("\\S+")
            .matcher(own.value("size"))
            .results()
            .limit(4)
            .map(MatchResult::group)
            .toList();
    Stream<String> rest =
        Pattern.compile("\\s+").splitAsStream(base.value("size")).skip(size.size());
    attributes.put("size", Stream.concat(size.stream(), rest).collect(Collectors.joining(" ")));
    return new Element(own.tag(), attributes, "", List.of());
  }

  private void walk(Element parent, String inherited, List<Element> frames, List<Geom> geoms) {
    String usual = parent.attribute("childclass", inherited);
    for (Element child : parent.children()) {
      switch (child.tag()) {
        case "geom" -> {
          String name = child.attribute("class", usual);
          Element unknown = new Element("", Map.of("undefined", name), "", List.of());
          geoms.add(new Geom(overlaid(classes.getOrDefault(name, unknown), child), frames));
        }
        case "frame" ->
            walk(child, usual, Stream.concat(frames.stream(), Stream.of(child)).toList(), geoms);
        case "worldbody" -> walk(child, usual, frames, new ArrayList<>());
        case "body" -> add(child, usual);
        default -> {}
      }
    }
  }

  private void add(Element body, String inherited) {
    int place = links.size();
    List<Geom> geoms = new ArrayList<>();
    // It is listed before the bodies within it.
    links.add(new Link("", false, notes -> stated(body, notes)));
    walk(body, inherited, List.of(), geoms);
    List<Geom> weighty = geoms.stream().filter(geom -> isWeighty(geom.element)).toList();
    String source = compiler.attribute("inertiafromgeom", "auto");
    String name = body.attribute("name", "body" + (place + 1));
    boolean summed =
        !weighty.isEmpty()
            && (source.equals("true") || (source.equals("auto") && !body.has("inertial")));
    links.set(
        place,
        summed
            ? new Link(
                name, true, notes -> Primitive.sum(weighty.stream().map(this::piece).toList()))
            : new Link(
                name,
                body.has("inertial") && !Link.isZero(body.child("inertial").value("mass")),
                notes -> stated(body, notes)));
  }

  private boolean isWeighty(Element geom) {
    double[] range =
        compiler.value("inertiagrouprange").isEmpty()
            ? new double[] {0, 5}
            : compiler.numbers("inertiagrouprange", 2);
    double group = geom.number("group", 0);
    return group >= range[0]
        && group <= range[1]
        && !geom.value("type").equals("plane")
        && !Link.isZero(geom.attribute("mass", geom.value("density")));
  }

  private Body stated(Element body, Consumer<String> notes) {
    Element inertial = body.child("inertial");
    double[] six =
        inertial.value("fullinertia").isEmpty()
            ? Arrays.copyOf(inertial.numbers("diaginertia", 3), 6)
            : inertial.numbers("fullinertia", 6);
    return pose(inertial).holding(inertial.numbers("mass", 1)[0], Link.inertia(six, notes));
  }

  private Body piece(Geom placed) {
    Element geom = placed.element;
    if (!geom.value("undefined").isEmpty()) {
      throw new BadInputException(
          "It uses the class %s, which this file does not define. Included files are not read: save the model from MuJoCo as one file."
              .formatted(Spelling.quoted(geom.value("undefined"))));
    }
    String type = geom.value("mesh").isEmpty() ? geom.attribute("type", "sphere") : "mesh";
    double[] size = Arrays.copyOf(geom.numbers("size"), 3);
    Vector3D half =
        switch (geom.flag("shellinertia") ? "shell" : type) {
          case "sphere" -> new Vector3D(size[0], size[0], size[0]);
          case "capsule", "cylinder" -> new Vector3D(size[0], size[0], size[1]);
          case "box", "ellipsoid" -> new Vector3D(size);
          default -> throw Link.needsShape(geom.flag("shellinertia") ? "hollow " + type : type);
        };
    Pose pose = pose(geom);
    if (!geom.value("fromto").isEmpty()) {
      double[] ends = geom.numbers("fromto", 6);
      Vector3D along = Vectors.of(i -> ends[i] - ends[3 + i]);
      half = new Vector3D(size[0], size[0], along.getNorm() / 2);
      pose =
          new Pose(
              Vectors.of(i -> (ends[i] + ends[3 + i]) / 2),
              Attitude.between(Vector3D.PLUS_K, direction(along)));
    }
    return Primitive.named(type)
        .body(
            half,
            placed.frames.stream().map(this::pose).reduce(Pose.NONE, Pose::times).times(pose),
            geom.number("density", WATER),
            geom.value("mass").isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(geom.number("mass", 0)));
  }

  private Pose pose(Element element) {
    double unit = compiler.value("angle").equals("radian") ? 1 : Unit.DEGREE.size();
    String form = TURNS.stream().filter(element.attributes()::containsKey).findFirst().orElse("");
    Attitude turn =
        switch (form) {
          case "quat" -> {
            double[] q = element.numbers(form, 4);
            yield Pose.quaternion(q[0], q[1], q[2], q[3]);
          }
          case "euler" -> euler(element.vector(form).scalarMultiply(unit));
          case "axisangle" -> {
            double[] a = element.numbers(form, 4);
            yield Attitude.about(direction(Vectors.of(i -> a[i])), unit * a[3]);
          }
          case "xyaxes" -> {
            double[] a = element.numbers(form, 6);
            Vector3D x = direction(Vectors.of(i -> a[i]));
            yield Attitude.ofAxes(
                x, direction(x.crossProduct(Vectors.of(i -> a[3 + i])).crossProduct(x)));
          }
          case "zaxis" -> Attitude.between(Vector3D.PLUS_K, direction(element.vector(form)));
          default -> Attitude.IDENTITY;
        };
    return new Pose(element.vector("pos"), turn);
  }

  /** A small letter is an axis that moves with the frame, and a capital is a fixed one. */
  private Attitude euler(Vector3D angles) {
    String sequence = compiler.attribute("eulerseq", "xyz");
    if (!sequence.matches("[xyzXYZ]{3}")) {
      throw new BadInputException("The eulerseq must be three of the letters xyzXYZ.");
    }
    Attitude turn = Attitude.IDENTITY;
    for (int i = 0; i < 3; i++) {
      int letter = "xyzXYZ".indexOf(sequence.charAt(i));
      Attitude step = Attitude.about(Vectors.axis(letter % 3), Vectors.get(angles, i));
      turn = letter < 3 ? turn.times(step) : step.times(turn);
    }
    return turn;
  }

  private static Vector3D direction(Vector3D axis) {
    if (axis.getNorm() < 1e-14) {
      throw new BadInputException("One of its axes has no length, and so no direction.");
    }
    return Vectors.direction(axis);
  }
}
