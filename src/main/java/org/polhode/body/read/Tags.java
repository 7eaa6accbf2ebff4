package org.polhode.body.read;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.io.TextFile;
import org.polhode.io.format.Archive;
import org.polhode.io.format.Xml;

/** The opening tags of one XML part of a 3MF package, one by one, with prefixes left off. */
final class Tags implements AutoCloseable {
  private static final int LONGEST = 16 << 20;

  private final InputStream in;
  private final XMLStreamReader xml;

  /** The characters read since the parser last gave anything. */
  private int pending;

  /** Bytes that are not UTF-8, as in a name from an old program, do no harm. */
  Tags(Archive archive, String part) throws IOException, XMLStreamException {
    in = new BufferedInputStream(archive.read(part), 1 << 16);
    in.mark(64);
    byte[] head = in.readNBytes(64);
    in.reset();
    Charset charset = TextFile.markedCharset(head);
    Reader text = new InputStreamReader(in, charset);
    text.skip(Math.max(0, new String(head, charset).indexOf('<')));
    xml =
        Xml.reader(
            new FilterReader(text) {
              @Override
              public int read(char[] characters, int offset, int length) throws IOException {
                int count = super.read(characters, offset, length);
                pending += count;
                if (pending > LONGEST) {
                  throw new BadInputException(
                      "One of its XML tags is longer than the limit of 16 MB.");
                }
                return count;
              }
            });
  }

  boolean next() throws XMLStreamException {
    while (xml.hasNext()) {
      pending = 0;
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return local(xml.getLocalName());
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** An attribute, or "" if the tag lacks it. */
  String text(String attribute) {
    for (int i = 0, count = xml.getAttributeCount(); i < count; i++) {
      String name = xml.getAttributeLocalName(i);
      if (name.length() > attribute.length()
          ? local(name).equals(attribute)
          : name.equals(attribute)) {
        return xml.getAttributeValue(i).strip();
      }
    }
    return "";
  }

  double number(String attribute) {
    return numberIn(text(attribute), attribute);
  }

  double numberIn(String text, String attribute) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    double quick = bytes.length == 0 ? Double.NaN : Words.quickly(bytes, bytes.length);
    if (!Double.isNaN(quick)) {
      return quick;
    }
    try {
      return Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw refusal(attribute, "a number");
    }
  }

  int whole(String attribute) {
    try {
      return Integer.parseInt(text(attribute));
    } catch (NumberFormatException e) {
      throw refusal(attribute, "a whole number");
    }
  }

  BadInputException refusal(String attribute, String wanted) {
    return new BadInputException(
        "line %s: The %s of a <%s> is %s, which is not %s."
            .formatted(
                xml.getLocation().getLineNumber(),
                attribute,
                name(),
                Spelling.quoted(text(attribute)),
                wanted));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
