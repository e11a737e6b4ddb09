package dev.hetnet.io.internal.text;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * Steps through the elements of a workbook's part. Names are compared without their namespaces,
 * which are all that tells a Strict file from a Transitional one.
 */
final class XmlCursor implements Closeable {
  /** Extensions reuse the standard's names, and a phonetic run is no part of its cell's text. */
  private static final Set<String> SKIPPED = Set.of("extLst", "Choice", "rPh");

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;
  private int depth;

  XmlCursor(InputStream in) throws XMLStreamException {
    this.in = in;
    // The JDK's parser is slower, and prints some errors as well as throwing them.
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // A lazy parser would report bad text by an unchecked exception.
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    xml = factory.createXMLStreamReader(in);
  }

  /** Moves to the next element. It gives false at the end of the part. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one that had this {@link #depth}, if there is one. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      if (step()) {
        if (!SKIPPED.contains(name())) {
          return true;
        }
        for (int skipped = depth; depth >= skipped; ) {
          step();
        }
      }
    }
    return false;
  }

  /** Reads one event, and tells whether it starts an element. */
  private boolean step() throws XMLStreamException {
    int event = xml.next();
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
    return event == XMLStreamConstants.START_ELEMENT;
  }

  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  /** An attribute of this element; empty if it has none of that name. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** A boolean attribute, with the value to take where it is left out. */
  boolean flag(String name, boolean usual) {
    String value = attribute(name);
    return value.isEmpty() ? usual : value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** Reads to the end of this element, which must hold only text. */
  String text() throws XMLStreamException {
    depth--;
    return unescape(xml.getElementText());
  }

  /** Reads to the end of this string, and joins its runs of differently styled text. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int string = depth; nextWithin(string); ) {
      if (name().equals("t")) {
        text.append(text());
      }
    }
    return text.toString();
  }

  /** A workbook writes a character that XML cannot hold like {@code _x000D_}. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
