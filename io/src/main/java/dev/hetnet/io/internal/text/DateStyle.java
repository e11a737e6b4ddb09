package dev.hetnet.io.internal.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * What a cell's number stands for. A workbook stores a date as a count of days, and only the cell's
 * number format says so (ECMA-376, part 1, 18.8.30 and 18.8.31).
 */
enum DateStyle {
  NUMBER(""),
  // The standard's own formats have only an id. Those from 27 to 36 and from 50 are for Asia.
  DATE("1[4-7]|2[7-9]|3[016]|5[0-8]|7[1-4]|81"),
  TIME("1[89]|2[01]|3[2-5]|4[57]|7[568]|80"),
  DATE_AND_TIME("22|77"),
  ELAPSED("46|79");

  private static final long DAY_MS = 86_400_000;

  /** The serial number of the year 10000, where a spreadsheet's dates end. */
  private static final int END = 2_958_466;

  /** What a format code shows as it is: quoted or escaped text, padding, colours and locales. */
  private static final String LITERAL =
      "\"[^\"]*\"|[\\\\_*].|\\[(?!(h+|m+|s+)])[^]]*]|general|am/pm|a/p";

  private final String builtInIds;

  DateStyle(String builtInIds) {
    this.builtInIds = builtInIds;
  }

  /** Reads the part of styles. A cell's style is an index into the result. */
  static List<DateStyle> readAll(XmlCursor xml) throws XMLStreamException {
    Map<String, DateStyle> formats = new HashMap<>();
    List<String> ids = new ArrayList<>();
    while (xml.next()) {
      // Other lists have elements of the same names.
      String list = xml.name();
      boolean wanted = list.equals("numFmts") || list.equals("cellXfs");
      for (int depth = xml.depth(); wanted && xml.nextWithin(depth); ) {
        if (xml.name().equals("numFmt")) {
          formats.put(xml.attribute("numFmtId"), ofCode(xml.attribute("formatCode")));
        } else if (xml.name().equals("xf")) {
          ids.add(xml.attribute("numFmtId"));
        }
      }
    }
    return ids.stream().map(id -> formats.computeIfAbsent(id, DateStyle::ofId)).toList();
  }

  private static DateStyle ofId(String id) {
    for (DateStyle style : values()) {
      if (id.matches(style.builtInIds)) {
        return style;
      }
    }
    return NUMBER;
  }

  private static DateStyle ofCode(String formatCode) {
    String code = formatCode.toLowerCase(Locale.ROOT).replaceAll(LITERAL, "").split(";", -1)[0];
    // A place for a digit means a number, even beside an unquoted unit, as in 0.0 dBm.
    if (code.replaceAll("(s]?)[.,]0+", "$1").matches(".*[0#?@].*")) {
      return NUMBER;
    }
    if (code.contains("[")) {
      return ELAPSED;
    }
    boolean time = code.matches(".*[hs].*");
    // An m is a month, unless it stands beside hours or seconds.
    boolean date = code.matches(time ? ".*([yd]|mmm).*" : ".*[ydm].*");
    return date ? (time ? DATE_AND_TIME : DATE) : time ? TIME : NUMBER;
  }

  /** Whether a number in this style is a date or a time. A negative one is shown as neither. */
  boolean covers(double days) {
    return this != NUMBER && days >= 0 && days < END;
  }

  /** A date or time as ISO 8601 text. It keeps a part that the format hides. */
  String text(double days, boolean from1904) {
    long ms = Math.round(days * DAY_MS);
    if (this == ELAPSED || (ms < DAY_MS && this != DATE)) {
      return clock(ms);
    }
    // The usual count takes 1900 for a leap year.
    LocalDate zero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    LocalDate date = zero.plusDays(ms / DAY_MS);
    return this == DATE && ms % DAY_MS == 0 ? date.toString() : date + "T" + clock(ms % DAY_MS);
  }

  /** A date that was stored as ISO text, to the millisecond. Excel gives it up to 17 decimals. */
  static String rounded(String iso) {
    String text = iso.replaceFirst("(\\.\\d{9})\\d+", "$1");
    try {
      if (text.contains("T")) {
        LocalDateTime at = LocalDateTime.parse(text).plusNanos(500_000);
        return at.toLocalDate() + "T" + clock(at.toLocalTime());
      }
      return clock(LocalTime.parse(text, DateTimeFormatter.ISO_LOCAL_TIME).plusNanos(500_000));
    } catch (DateTimeParseException e) {
      // A date alone, a duration or a time with a zone stays as it is.
      return iso;
    }
  }

  private static String clock(LocalTime time) {
    return clock(ChronoUnit.MILLIS.between(LocalTime.MIDNIGHT, time));
  }

  private static String clock(long ms) {
    String text =
        String.format(
            Locale.ROOT, "%02d:%02d:%02d", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60);
    return ms % 1000 == 0 ? text : text + String.format(Locale.ROOT, ".%03d", ms % 1000);
  }
}
