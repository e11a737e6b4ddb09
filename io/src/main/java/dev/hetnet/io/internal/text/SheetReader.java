package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * Reads a worksheet's rows as texts (ECMA-376, part 1, 18.3). A formula gives the value that was
 * saved with it, or else its own text after an equals sign.
 */
final class SheetReader {
  /**
   * What the sheets of a workbook share.
   *
   * @param placeholderZeros whether its writer stored 0 for the formulas that it could not compute
   */
  record Shared(
      List<String> strings, List<DateStyle> styles, boolean from1904, boolean placeholderZeros) {}

  /** A block of cells. Columns count from 0, and rows from 1. */
  record Range(int left, int top, int right, int bottom) {
    static Range of(String reference) throws XMLStreamException {
      String first = reference.split(":", -1)[0];
      String last = reference.substring(reference.indexOf(':') + 1);
      return new Range(columnOf(first), rowOf(first), columnOf(last), rowOf(last));
    }
  }

  /** A formula that fills a range. Only the range's first cell has its text. */
  private record ArrayFormula(Range range, String text) {}

  private static final int MAX_COLUMNS = 16_384;

  private final XmlCursor xml;
  private final Shared shared;
  private final Map<String, String> sharedFormulas = new HashMap<>();
  private final List<ArrayFormula> arrayFormulas = new ArrayList<>();
  private final List<Range> merged = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private int row;
  private boolean hidden;

  SheetReader(XmlCursor xml, Shared shared) {
    this.xml = xml;
    this.shared = shared;
  }

  /** Moves to the next row that the file has, if there is one. */
  boolean next() throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("row")) {
        readRow();
        return true;
      }
      if (xml.name().equals("mergeCell")) {
        merged.add(Range.of(xml.attribute("ref")));
      }
    }
    return false;
  }

  int row() {
    return row;
  }

  boolean isHidden() {
    return hidden;
  }

  /** This row's cells, up to the last that is not empty. The next row reuses the list. */
  List<String> cells() {
    return cells;
  }

  /** The merged cells. They are known only after the last row. */
  List<Range> merged() {
    return merged;
  }

  /** A row or cell may leave out its place, and then follows the one before it. */
  private void readRow() throws XMLStreamException {
    int above = row;
    row = xml.attribute("r").isEmpty() ? row + 1 : rowOf(xml.attribute("r"));
    hidden = xml.flag("hidden", false);
    cells.clear();
    arrayFormulas.removeIf(formula -> formula.range().bottom() < row);
    for (int column = -1, depth = xml.depth(); xml.nextWithin(depth); ) {
      String place = xml.attribute("r");
      if (column < 0 && !place.isEmpty()) {
        row = rowOf(place);
      }
      column = place.isEmpty() ? column + 1 : columnOf(place);
      String text = readCell(column);
      if (!text.isEmpty()) {
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, text);
      }
    }
    if (row <= above) {
      throw new XMLStreamException("row " + row + " comes after row " + above);
    }
  }

  private String readCell(int column) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    boolean saved = false;
    String formula = arrayFormulaAt(column);
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("f")) {
        formula = readFormula();
      } else if (xml.name().equals("is")) {
        type = "inlineStr";
        value = xml.richText();
        saved = true;
      } else if (xml.name().equals("v") && !saved) {
        value = xml.text().strip();
        // Only a formula that gives text can have an empty result.
        saved = !value.isEmpty() || type.equals("str");
      }
    }
    if (!formula.isEmpty()
        && (!saved
            || (shared.placeholderZeros() && !type.equals("s") && value.matches("0(\\.0*)?")))) {
      return formula;
    }
    if (value.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "", "n" -> number(value, style);
      case "s" -> sharedString(value);
      case "b" -> String.valueOf(value.equals("1") || value.equalsIgnoreCase("true"));
      case "d" -> DateStyle.rounded(value);
      default -> value;
    };
  }

  private String arrayFormulaAt(int column) {
    for (ArrayFormula formula : arrayFormulas) {
      if (column >= formula.range().left() && column <= formula.range().right()) {
        return formula.text();
      }
    }
    return "";
  }

  /** Of the cells that share a formula, only the first has its text. */
  private String readFormula() throws XMLStreamException {
    String type = xml.attribute("t");
    String range = xml.attribute("ref");
    String group = xml.attribute("si");
    String text = "=" + xml.text();
    if (type.equals("array") && range.contains(":")) {
      arrayFormulas.add(new ArrayFormula(Range.of(range), text));
    }
    return type.equals("shared") ? sharedFormulas.computeIfAbsent(group, first -> text) : text;
  }

  private String sharedString(String index) throws XMLStreamException {
    int at = whole(index);
    if (at >= shared.strings().size()) {
      throw new XMLStreamException("row " + row + " refers to a text that it does not have");
    }
    return shared.strings().get(at);
  }

  private String number(String value, String styleIndex) throws XMLStreamException {
    BigDecimal number;
    try {
      number = new BigDecimal(value);
    } catch (NumberFormatException e) {
      // Some writers store NaN or INF.
      return value;
    }
    int index = styleIndex.isEmpty() ? 0 : whole(styleIndex);
    DateStyle style =
        index < shared.styles().size() ? shared.styles().get(index) : DateStyle.NUMBER;
    if (style != DateStyle.NUMBER && style.covers(number.doubleValue())) {
      return style.text(number.doubleValue(), shared.from1904());
    }
    // A whole number may be an id, and 1101 is not 1101.0 or 1.101E3.
    return number.scale() > -30 && number.scale() < 30
        ? number.stripTrailingZeros().toPlainString()
        : number.toString();
  }

  /** The column of a place such as {@code AB12}. */
  private static int columnOf(String place) throws XMLStreamException {
    int number = 0;
    for (int i = 0; i < letters(place) && number <= MAX_COLUMNS; i++) {
      number = 26 * number + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
    }
    if (number < 1 || number > MAX_COLUMNS) {
      throw new XMLStreamException("no sheet has a cell " + Words.quote(place));
    }
    return number - 1;
  }

  private static int rowOf(String place) throws XMLStreamException {
    return whole(place.substring(letters(place)));
  }

  private static int letters(String place) {
    int count = 0;
    while (count < place.length() && Character.isLetter(place.charAt(count))) {
      count++;
    }
    return count;
  }

  private static int whole(String text) throws XMLStreamException {
    try {
      return Math.toIntExact(Integer.toUnsignedLong(Integer.parseUnsignedInt(text)));
    } catch (NumberFormatException | ArithmeticException e) {
      throw new XMLStreamException(Words.quote(text) + " is no index", e);
    }
  }
}
