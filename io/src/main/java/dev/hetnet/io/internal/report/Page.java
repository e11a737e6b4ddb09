package dev.hetnet.io.internal.report;

import dev.hetnet.internal.model.Option;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** An HTML page that needs no other file. Every text that goes in is escaped. */
public final class Page {
  private static final String STYLE =
      """
      body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff;
             max-width: 1230px; margin: 1.5em auto; padding: 0 12px; overflow-wrap: break-word }
      h1 { font-size: 1.5em; line-height: 1.25; margin: 0 0 .6em }
      h2 { font-size: 1.25em; margin-top: 1.6em; border-bottom: 1px solid #ddd }
      p, ul { max-width: 62em }
      ul { padding-left: 1.3em }
      .verdict { font-size: 1.25em; line-height: 1.4; max-width: 48em; padding: .7em .9em;
                 background: #eef4fa; border-left: 5px solid #0072b2 }
      .note, figcaption { font-size: 13px; color: #555 }
      figure { display: inline-block; vertical-align: top; width: min(100%, 480px); margin: 0 0 1.4em }
      summary { cursor: pointer; color: #005a8e; margin: .7em 0 }
      .scroll { overflow-x: auto; margin-bottom: .8em }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px }
      th, td { padding: 4px 16px 4px 0; border-bottom: 1px solid #e4e4e4; text-align: left;
               vertical-align: top }
      th { vertical-align: bottom }
      .long { overflow-wrap: anywhere }
      @media (min-width: 601px) { th.long { overflow-wrap: normal } }
      @media (min-width: 1000px) { figure { width: 32%; margin-right: .9% } }
      @media (max-width: 600px) {
        .verdict { font-size: 1.08em }
        table { font-size: 13px }
        th, td { padding-right: 7px }
        th { font-size: 12px }
      }
      @media (max-width: 900px) {
        .wide, .wide tbody { display: block }
        .wide tr { display: grid; grid-template-columns: repeat(auto-fill, minmax(165px, 1fr));
                   padding: 6px 0; border-bottom: 1px solid #ccc }
        .wide tr:first-child, .wide td:empty { display: none }
        .wide td { border: 0; padding: 2px 6px 2px 0; overflow-wrap: anywhere }
        .wide td:first-child { grid-column: 1 / -1; font-weight: bold }
        .wide td[data-name]::before { content: attr(data-name); display: block; font-size: 12px; color: #555 }
      }
      .holds { color: #006b3c; font-weight: bold }
      .fails { color: #b3261e; font-weight: bold }
      """;

  /** On a narrow screen, each row of a table with more columns than this becomes a card. */
  private static final int MOST_COLUMNS = 6;

  /**
   * A word of more letters than this may be broken, so that it cannot widen its table. A no-break
   * space ends a word, or a mean with its interval would be cut between two digits.
   */
  private static final Pattern LONG_WORD = Pattern.compile("[^\\s\\h]{16}");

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

  /** Starts a part of a section. */
  void subheading(String text) {
    element("h3", text);
  }

  /** Adds the paragraph that a reader must not miss. */
  void verdict(String text) {
    html.append("<p class=\"verdict\">").append(escape(text)).append("</p>\n");
  }

  /** Adds small print. */
  void note(String text) {
    html.append("<p class=\"note\">").append(escape(text)).append("</p>\n");
  }

  /** Adds a list, with the flag of each option that it names. */
  void list(List<String> items) {
    html.append("<ul>\n");
    items.forEach(item -> element("li", withFlags(item)));
    html.append("</ul>\n");
  }

  /** Adds a paragraph. */
  public void paragraph(String text) {
    element("p", text);
  }

  /** Adds a notice as a paragraph, with the flag of each option that it names. */
  public void notice(String text) {
    paragraph(withFlags(text));
  }

  private static String withFlags(String text) {
    for (Option row : Option.values()) {
      text = text.replace('`' + row.key + '`', "--" + row.flags.get(0));
    }
    return text;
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
    List<String> header = rows.get(0);
    boolean wide = header.size() > MOST_COLUMNS;
    html.append("<div class=\"scroll\"><table").append(wide ? " class=\"wide\">\n" : ">\n");
    for (int i = 0; i < rows.size(); i++) {
      html.append("<tr>");
      for (int column = 0; column < rows.get(i).size(); column++) {
        String cell = rows.get(i).get(column);
        String tag = i == 0 ? "th" : "td";
        html.append('<').append(tag);
        if (wide && i > 0 && column > 0) {
          html.append(" data-name=\"").append(escape(header.get(column))).append('"');
        }
        if (cell.equals("holds") || cell.equals("fails")) {
          html.append(" class=\"").append(cell).append('"');
        } else if (LONG_WORD.matcher(cell).find()) {
          html.append(" class=\"long\"");
        }
        html.append('>').append(escape(cell)).append("</").append(tag).append('>');
      }
      html.append("</tr>\n");
    }
    html.append("</table></div>\n");
  }

  /** Adds a table that stays closed until its summary is clicked. */
  void folded(String summary, List<List<String>> rows) {
    html.append("<details>");
    element("summary", summary);
    table(rows);
    html.append("</details>\n");
  }

  private void element(String tag, String text) {
    html.append('<').append(tag).append('>').append(escape(text));
    html.append("</").append(tag).append(">\n");
  }

  static String escape(String text) {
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
