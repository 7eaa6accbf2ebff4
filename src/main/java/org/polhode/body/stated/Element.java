package org.polhode.body.stated;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.io.format.Xml;
import org.polhode.math.Unit;

/** An XML element, with all that is in it. */
record Element(String tag, Map<String, String> attributes, String text, List<Element> children) {
  private static final int MOST = 300_000;
  private static final int LONGEST_VALUE = 1000;
  static final Element NONE = new Element("", Map.of(), "", List.of());

  /** An element with no name that holds the text's own, of which there may be several. */
  static Element parse(String xml) {
    try {
      XMLStreamReader reader = Xml.reader(new StringReader("<_>" + withoutAsides(xml) + "</_>"));
      reader.nextTag();
      return read(reader, new int[1]);
    } catch (XMLStreamException e) {
      throw Xml.refusal(e);
    }
  }

  /**
   * Simulators forgive a comment with dashes in it, and a declaration that does not come first.
   * Line ends are kept, for the numbers in messages.
   */
  private static String withoutAsides(String xml) {
    StringBuilder kept = new StringBuilder();
    Matcher aside = Pattern.compile("<!--|<\\?|<!DOCTYPE").matcher(xml);
    int at = 0;
    while (aside.find(at)) {
      String close = aside.group().equals("<!--") ? "-->" : ">";
      int end = xml.indexOf(close, aside.end());
      if (end < 0) {
        break;
      }
      kept.append(xml, at, aside.start());
      xml.substring(aside.start(), end)
          .chars()
          .filter(c -> c == '\n')
          .forEach(kept::appendCodePoint);
      at = end + close.length();
    }
    return kept.append(xml, at, xml.length()).toString();
  }

  private static Element read(XMLStreamReader reader, int[] count) throws XMLStreamException {
    if (++count[0] > MOST) {
      throw new BadInputException("It has more than the limit of 300,000 XML elements.");
    }
    String tag = reader.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
    }
    StringBuilder text = new StringBuilder();
    List<Element> children = new ArrayList<>();
    while (reader.next() != XMLStreamReader.END_ELEMENT) {
      if (reader.isStartElement()) {
        children.add(read(reader, count));
      } else if (reader.isCharacters()) {
        text.append(reader.getText());
      }
    }
    return new Element(tag, Map.copyOf(attributes), text.toString().strip(), List.copyOf(children));
  }

  Stream<Element> all(String name) {
    return children.stream().filter(child -> child.tag.equals(name));
  }

  boolean has(String name) {
    return all(name).findAny().isPresent();
  }

  /** The first of that name, or {@link #NONE}. */
  Element child(String name) {
    return all(name).findFirst().orElse(NONE);
  }

  /** Whether it, or anything in it, has a tag that starts so. */
  boolean holds(String start) {
    return tag.startsWith(start) || children.stream().anyMatch(child -> child.holds(start));
  }

  String attribute(String name, String otherwise) {
    return attributes.getOrDefault(name, otherwise);
  }

  /**
   * An attribute, or a child's text or {@code value}: the formats say one thing in all three ways.
   */
  String value(String name) {
    return attributes.containsKey(name)
        ? attribute(name, "")
        : child(name).attribute("value", child(name).text);
  }

  boolean flag(String name) {
    return value(name).matches("(?i)true|1");
  }

  double number(String name, double otherwise) {
    return value(name).isEmpty() ? otherwise : numbers(name, 1)[0];
  }

  /** Zero if it is not given. */
  Vector3D vector(String name) {
    return value(name).isEmpty() ? Vector3D.ZERO : new Vector3D(numbers(name, 3));
  }

  double[] numbers(String name, int count) {
    double[] numbers = numbers(name);
    if (numbers.length != count) {
      throw new BadInputException(
          "Its %s needs %s, but has %s."
              .formatted(name, count == 1 ? "one number" : count + " numbers", numbers.length));
    }
    return numbers;
  }

  double[] numbers(String name) {
    String value = value(name);
    if (value.contains("${") || value.contains("$(")) {
      throw new BadInputException(
          "Its " + name + " is " + Spelling.quoted(value) + ". " + Robot.XACRO);
    }
    List<String> words =
        value.length() > LONGEST_VALUE
            ? List.of("")
            : Pattern.compile("\\S*[^\\s,]")
                .matcher(value)
                .results()
                .map(MatchResult::group)
                .toList();
    if (!words.stream()
        .allMatch(word -> word.matches("[-+]?(\\d++[.,]?\\d*+|\\.\\d++)([eE][-+]?\\d++)?"))) {
      throw new BadInputException(
          "Its " + name + ", " + Spelling.quoted(value) + ", is not in numbers.");
    }
    double[] numbers = words.stream().mapToDouble(Unit.NONE::read).toArray();
    if (Arrays.stream(numbers).anyMatch(x -> Math.abs(x) > 1e40)) {
      throw new BadInputException("Its " + name + " is above the limit of 1e40.");
    }
    return numbers;
  }
}
