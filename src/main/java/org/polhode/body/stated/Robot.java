package org.polhode.body.stated;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.polhode.body.Body;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** The links of a URDF, SDF or MJCF text. Nothing that it includes or points to is read. */
public final class Robot {
  public static final int MEGABYTES = 16;
  static final String XACRO =
      "That is xacro, which must be expanded first: run \"xacro robot.xacro > robot.urdf\" and open the result.";
  private static final int MOST_LISTED = 100;

  private final Element root;
  private final Map<String, Link> links = new LinkedHashMap<>();

  private Robot(Element root, List<Link> found) {
    this.root = root;
    for (Link link : found) {
      links.put(
          links.containsKey(link.name()) ? link.name() + "_" + (links.size() + 1) : link.name(),
          link);
    }
  }

  /** From a whole file, or a piece of one that has an {@code <inertial>} in it. */
  public static Robot of(String xml) {
    if (xml.length() > MEGABYTES << 20) {
      throw new BadInputException("It is larger than the limit of " + MEGABYTES + " MB.");
    }
    Element top = Element.parse(xml);
    Element root =
        top.children().stream()
            .filter(child -> child.tag().matches("robot|sdf|gazebo|mujoco(include)?"))
            .findFirst()
            .orElse(top);
    if (root.has("inertial") && root.child("inertial").value("pos").isEmpty()) {
      return new Robot(root, List.of(RosLinks.link("link", root, false)));
    }
    Element model =
        root.has("inertial")
            ? new Element(
                "", Map.of(), "", List.of(new Element("body", Map.of(), "", root.children())))
            : root;
    return new Robot(
        root,
        model.has("worldbody") || model.has("body") ? MujocoLinks.of(model) : RosLinks.of(root));
  }

  /**
   * A link's body, in the link's own frame.
   *
   * @param name which may be left out if only one link has mass; otherwise the refusal asks for it
   */
  public Body body(Optional<String> name, Consumer<String> notes) {
    List<String> weighty =
        links.entrySet().stream()
            .filter(link -> link.getValue().weighty())
            .map(Map.Entry::getKey)
            .toList();
    if (weighty.isEmpty()) {
      throw new BadInputException(
          (links.isEmpty()
                  ? "It has no links of its own."
                  : "None of its links is given a mass, so there is nothing to spin.")
              + (unread().isEmpty()
                  ? " A link needs an <inertial>, with its mass and inertia."
                  : unread()));
    }
    if (name.isEmpty() && weighty.size() > 1) {
      throw choice(
          "It has " + weighty.size() + " links with mass, and Polhode spins one rigid body.",
          weighty);
    }
    String chosen = name.orElse(weighty.get(0));
    Link link = links.get(chosen);
    if (link == null) {
      throw choice("It has no link named " + Spelling.quoted(chosen) + "." + unread(), weighty);
    }
    if (!link.weighty()) {
      throw choice(
          "The link " + Spelling.quoted(chosen) + " has no mass: it is only a frame.", weighty);
    }
    if (name.isEmpty() && (links.size() > 1 || !unread().isEmpty())) {
      notes.accept(
          "This is "
              + Spelling.quoted(chosen)
              + ", the only link with mass in the file."
              + unread());
    }
    try {
      return link.body().apply(notes);
    } catch (BadInputException e) {
      throw new BadInputException("Link " + Spelling.quoted(chosen) + ": " + e.explanation());
    }
  }

  private String unread() {
    if (root.holds("xacro:")) {
      return " It has macros. " + XACRO;
    }
    if (root.holds("composite") || root.holds("flexcomp")) {
      return " Its ropes, cloths and soft bodies are not rigid, and are not read.";
    }
    return root.holds("include")
        ? " The files that it includes are not read: open the one that holds the link."
        : "";
  }

  private static BadInputException choice(String reason, List<String> names) {
    String listed =
        names.stream()
            .limit(MOST_LISTED)
            .map(name -> name.replaceAll("\\p{Cc}", " "))
            .collect(Collectors.joining(", "));
    String first = names.get(0);
    boolean plain = first.matches("(?!(?:true|false|inf|nan)$)[A-Za-z_][\\w./:-]*");
    return new BadInputException(
            "%s Choose with body.link, as in --set %s. The links with mass are: %s%s."
                .formatted(
                    reason,
                    plain ? "body.link=" + first : "'" + override(first) + "'",
                    listed,
                    names.size() > MOST_LISTED
                        ? ", and " + (names.size() - MOST_LISTED) + " more"
                        : ""))
        .asking(
            reason + " Which link do you want?",
            names.stream()
                .map(name -> new BadInputException.Answer(name, override(name)))
                .toList());
  }

  private static String override(String name) {
    return "body.link=\""
        + Pattern.compile("[\\p{Cc}\"'\\\\]")
            .matcher(name)
            .replaceAll(mark -> "\\\\u%04x".formatted((int) mark.group().charAt(0)))
        + '"';
  }
}
