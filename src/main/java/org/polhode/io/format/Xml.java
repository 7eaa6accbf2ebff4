package org.polhode.io.format;

import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.polhode.io.BadInputException;

/** Streams XML with no DTD, so that no entity is expanded and nothing else is read or fetched. */
public final class Xml {
  private static final int DEEPEST = 256;

  private Xml() {}

  /** Prefixes are not resolved, since people's files use ones that they never declare. */
  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    return factory;
  }

  public static XMLStreamReader reader(Reader text) throws XMLStreamException {
    return factory().createXMLStreamReader(text);
  }

  /** A parser's failure as "line N: …". */
  public static BadInputException refusal(XMLStreamException failure) {
    String reason =
        Objects.requireNonNullElse(failure.getMessage(), "")
            .replaceFirst("(?s).*?Message: ", "")
            .replaceAll("\\p{Cc}", " ");
    return new BadInputException(
        (failure.getLocation() == null
                ? ""
                : "line " + failure.getLocation().getLineNumber() + ": ")
            + (reason.contains("maxElementDepth")
                ? "Its XML is nested more than the limit of " + DEEPEST + " deep."
                : "Its XML is damaged. " + reason.substring(0, Math.min(200, reason.length()))));
  }
}
