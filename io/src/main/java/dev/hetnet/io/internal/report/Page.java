package dev.hetnet.io.internal.report;

import dev.hetnet.internal.model.Option;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;

/** An HTML page that needs no other file. Every text that goes in is escaped. */
public final class Page {
  private static final String STYLE =
      """
      body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff;
             max-width: 1160px; margin: 2em auto; padding: 0 1em }
      h2 { margin-top: 1.8em; border-bottom: 1px solid #ddd }
      figure { display: inline-block; vertical-align: top; width: min(100%, 560px); margin: 0 8px 1.5em }
      figcaption { font-size: 13px; color: #555; padding: 0 1em }
      .scroll { overflow-x: auto }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px }
      th, td { padding: 4px 12px; border-bottom: 1px solid #e4e4e4; text-align: left }
      .holds { color: #006b3c; font-weight: bold }
      .fails { color: #b3261e; font-weight: bold }
      """;

  private final StringBuilder html = new StringBuilder();
  private int figures;

  /** A page with only its title. */
  public Page(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", title);
    html.append("<style>\n").append(STYLE).append("</style>\n");
    element("h1", title);
  }

  /** Starts a section. */
  public void heading(String text) {
    element("h2", text);
  }

  /** Adds a paragraph. */
  public void paragraph(String text) {
    element("p", text);
  }

  /** Adds a notice as a paragraph, with the flag of each option that it names. */
  public void notice(String text) {
    for (Option row : Option.values()) {
      text = text.replace('`' + row.key + '`', "--" + row.flags.get(0));
    }
    paragraph(text);
  }

  /** Adds a chart's drawing. */
  public void figure(String svg, String caption) {
    // Each drawing numbers its clip paths from 1, and ids are shared across a page.
    String prefix = "f" + ++figures + "-";
    html.append("<figure>").append(prefixed(prefixed(svg, " id=\"", prefix), "url(#", prefix));
    element("figcaption", caption);
    html.append("</figure>\n");
  }

  /** Puts a prefix after each mark that stands in a tag. A station's name may hold a mark too. */
  private static String prefixed(String svg, String mark, String prefix) {
    StringBuilder changed = new StringBuilder(svg.length());
    int copied = 0;
    for (int at = svg.indexOf(mark); at >= 0; at = svg.indexOf(mark, at + 1)) {
      if (svg.lastIndexOf('<', at) > svg.lastIndexOf('>', at)) {
        changed.append(svg, copied, at).append(mark).append(prefix);
        copied = at + mark.length();
      }
    }
    return changed.append(svg, copied, svg.length()).toString();
  }

  /** Adds a table whose first row is its header. The verdicts holds and fails get a colour. */
  public void table(List<List<String>> rows) {
    html.append("<div class=\"scroll\"><table>\n");
    for (int i = 0; i < rows.size(); i++) {
      html.append("<tr>");
      for (String cell : rows.get(i)) {
        String tag = i == 0 ? "th" : "td";
        boolean verdict = cell.equals("holds") || cell.equals("fails");
        html.append('<').append(tag).append(verdict ? " class=\"" + cell + "\">" : ">");
        html.append(escape(cell)).append("</").append(tag).append('>');
      }
      html.append("</tr>\n");
    }
    html.append("</table></div>\n");
  }

  private void element(String tag, String text) {
    html.append('<').append(tag).append('>').append(escape(text));
    html.append("</").append(tag).append(">\n");
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(printable(text));
  }

  /** A text with a space for each control character, and for all else that XML cannot hold. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      boolean barred =
          (Character.isISOControl(c) && c != '\n')
              || Character.getType(c) == Character.SURROGATE
              || c == 0xfffe
              || c == 0xffff;
      shown.appendCodePoint(barred ? ' ' : c);
      at += Character.charCount(c);
    }
    return shown.toString();
  }

  /** The whole page. */
  public String html() {
    return html + "</html>\n";
  }
}
