package org.polhode.toss.workbook;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.polhode.io.TextFile;
import org.polhode.io.format.Xml;

/**
 * Walks the elements of one part of an .xlsx file, by their names without prefixes. The parser
 * keeps a whole tag or comment in memory, and every name that it meets, so both are bounded.
 */
final class XmlPart {
  private static final int LONGEST_TAG = 1 << 20;
  private static final int MOST_NAMES = 2000;

  private final Limits limits;
  private final XMLStreamReader xml;
  private final Map<String, String> bareNames = new HashMap<>();
  private int sinceEvent;
  private int depth;
  private String name = "";

  XmlPart(InputStream in, Limits limits) throws IOException, XMLStreamException {
    this.limits = limits;
    xml =
        Xml.reader(
            new FilterReader(decoded(in)) {
              @Override
              public int read(char[] chars, int offset, int length) throws IOException {
                int count = super.read(chars, offset, length);
                sinceEvent += count;
                limits.check(sinceEvent, LONGEST_TAG, "characters in one tag");
                return count;
              }
            });
  }

  /** Left to decode for itself, the parser prints its complaints. */
  private static Reader decoded(InputStream in) throws IOException {
    InputStream bytes = new BufferedInputStream(in);
    bytes.mark(2);
    byte[] start = bytes.readNBytes(2);
    bytes.reset();
    Reader text = new BufferedReader(new InputStreamReader(bytes, TextFile.markedCharset(start)));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }

  private int advance() throws XMLStreamException {
    sinceEvent = 0;
    int event = xml.next();
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        depth++;
        name = bare(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          bare(xml.getAttributePrefix(i));
          bare(xml.getAttributeLocalName(i));
        }
      }
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> bare(xml.getPITarget());
      default -> {}
    }
    return event;
  }

  private String bare(String full) {
    limits.check(bareNames.size(), MOST_NAMES, "kinds of tag");
    return bareNames.computeIfAbsent(full, key -> key.substring(key.indexOf(':') + 1));
  }

  /** Moves to the next element of the part, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element within the one that was met at this {@link #depth}. */
  boolean nextWithin(int parent) throws XMLStreamException {
    while (xml.hasNext() && depth >= parent) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return name;
  }

  /** Empty if it is absent. */
  String attribute(String wanted) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (bare(xml.getAttributeLocalName(i)).equals(wanted)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int otherwise) {
    String value = attribute(attribute);
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  /** Reads to the end of this element, and adds its text to a cell's. */
  void appendText(StringBuilder cell) throws XMLStreamException {
    for (int own = depth; depth >= own; ) {
      advance();
      if (xml.isCharacters()) {
        cell.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        limits.check(cell.length(), SheetText.LONGEST_CELL, "characters in one cell");
      }
    }
  }
}
