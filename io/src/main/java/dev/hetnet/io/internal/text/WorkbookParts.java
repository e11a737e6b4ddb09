package dev.hetnet.io.internal.text;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;

/**
 * The files in a workbook's archive (ECMA-376, part 2). A writer may name them as it likes, so they
 * are found through the links that each one has to others.
 */
final class WorkbookParts {
  /**
   * A link to a part.
   *
   * @param type the last word of the link's type, which is the same in Strict and Transitional
   *     files
   */
  record Link(String id, String type, String part) {}

  private final Archive zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  WorkbookParts(Archive zip) throws IOException {
    this.zip = zip;
    for (ZipEntry entry : zip.entries()) {
      // Some writers use UTF-8 for names and do not say so.
      byte[] bytes = entry.getName().getBytes(StandardCharsets.ISO_8859_1);
      entries.putIfAbsent(resolve("", new String(bytes, StandardCharsets.UTF_8)), entry);
      entries.put(resolve("", entry.getName()), entry);
    }
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  XmlCursor open(String part) throws IOException, XMLStreamException {
    ZipEntry entry = entries.get(part);
    if (entry == null) {
      throw new XMLStreamException("it has no part " + part);
    }
    return new XmlCursor(zip.open(entry));
  }

  /** The links of a part, or of the whole archive if the name is empty. */
  List<Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (has(list)) {
      try (XmlCursor xml = open(list)) {
        while (xml.next()) {
          String type = xml.attribute("Type");
          links.add(
              new Link(
                  xml.attribute("Id"),
                  type.substring(type.lastIndexOf('/') + 1),
                  resolve(folder, xml.attribute("Target"))));
        }
      }
    }
    return links;
  }

  /** The part that the first link of a type leads to, or else the one of its usual name. */
  static String find(List<Link> links, String type, String usual) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findFirst()
        .orElse(usual);
  }

  /** A part's name in one spelling. Names are URIs, in which letter case does not count. */
  private static String resolve(String folder, String target) {
    String path =
        URLDecoder.decode(
                target.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"),
                StandardCharsets.UTF_8)
            .replace('\\', '/');
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps).toLowerCase(Locale.ROOT);
  }
}
