package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Heap;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.io.internal.text.WorkbookParts.Link;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;

/** Finds the sheet of an .xlsx or .xlsm file that holds a table, and reads it. */
final class Workbook {
  private record Sheet(String name, boolean visible, String part) {}

  private final Path file;
  private final WorkbookParts parts;
  private final List<Sheet> sheets = new ArrayList<>();
  private final SheetReader.Shared shared;

  static Records read(Path file, SheetChoice choice, Consumer<String> notices) throws IOException {
    try (Archive zip = new Archive(file)) {
      double bytes = zip.entries().stream().mapToDouble(ZipEntry::getSize).sum();
      Heap.require(
          (long) (3 * bytes), file + ": unpacked, the workbook", ", or save the sheet as CSV");
      Workbook book = new Workbook(file, new WorkbookParts(zip));
      return book.rows(book.choose(choice), notices);
    } catch (XMLStreamException e) {
      Interrupts.check();
      String cause =
          e.getCause() instanceof ZipException
              ? "its packed data is spoilt"
              : String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new BadInput(
          file, "the workbook is damaged (" + cause + "); save it again as .xlsx or CSV");
    }
  }

  private Workbook(Path file, WorkbookParts parts) throws IOException, XMLStreamException {
    this.file = file;
    this.parts = parts;
    String main = WorkbookParts.find(parts.links(""), "officeDocument", "xl/workbook.xml");
    if (main.endsWith(".bin")) {
      throw new BadInput(file, "this is a binary workbook (.xlsb); save it as .xlsx or CSV");
    }
    if (!parts.has(main)) {
      throw noWorkbook();
    }
    List<Link> links = parts.links(main);
    boolean from1904 = false;
    boolean placeholderZeros = false;
    try (XmlCursor xml = parts.open(main)) {
      if (!xml.next() || !xml.name().equals("workbook")) {
        throw noWorkbook();
      }
      while (xml.next()) {
        switch (xml.name()) {
          case "sheet" -> addSheet(xml, links);
          case "workbookPr" -> from1904 = xml.flag("date1904", false);
          case "calcPr" -> placeholderZeros = leavesFormulasToTheReader(xml);
          default -> {}
        }
      }
    }
    shared =
        new SheetReader.Shared(
            strings(WorkbookParts.find(links, "sharedStrings", "xl/sharedstrings.xml")),
            styles(WorkbookParts.find(links, "styles", "xl/styles.xml")),
            from1904,
            placeholderZeros);
  }

  private BadInput noWorkbook() {
    return new BadInput(
        file, "this archive is no .xlsx workbook; unpack it, or save the table as .xlsx or CSV");
  }

  /** In its manual mode, XlsxWriter asks for no computing at all, and is known by its id. */
  private static boolean leavesFormulasToTheReader(XmlCursor settings) {
    return settings.flag("fullCalcOnLoad", false)
        || (!settings.flag("calcOnSave", true) && settings.attribute("calcId").equals("124519"));
  }

  /** Sheets of charts, dialogs and macros hold no table, and are left out. */
  private void addSheet(XmlCursor xml, List<Link> links) throws XMLStreamException {
    String name = XmlCursor.unescape(xml.attribute("name"));
    boolean visible = xml.attribute("state").matches("|visible");
    String id = xml.attribute("id");
    Link link = links.stream().filter(each -> each.id().equals(id)).findFirst().orElse(null);
    if (link == null && visible) {
      throw new XMLStreamException("its sheet " + Words.quote(name) + " is missing");
    }
    if (link != null && link.type().equals("worksheet")) {
      sheets.add(new Sheet(name, visible, link.part()));
    }
  }

  private List<String> strings(String part) throws IOException, XMLStreamException {
    List<String> strings = new ArrayList<>();
    if (parts.has(part)) {
      try (XmlCursor xml = parts.open(part)) {
        while (xml.next()) {
          if (xml.name().equals("si")) {
            strings.add(xml.richText());
          }
        }
      }
    }
    return strings;
  }

  private List<DateStyle> styles(String part) throws IOException, XMLStreamException {
    if (!parts.has(part)) {
      return List.of();
    }
    try (XmlCursor xml = parts.open(part)) {
      return DateStyle.readAll(xml);
    }
  }

  private Sheet choose(SheetChoice choice) throws IOException, XMLStreamException {
    String named = choice.name();
    for (Sheet sheet : sheets) {
      if (named != null && sheet.name().strip().equalsIgnoreCase(named.strip())) {
        return sheet;
      }
    }
    List<Sheet> shown = filled(true);
    List<Sheet> filled = shown.isEmpty() ? filled(false) : shown;
    List<Sheet> suited =
        filled.stream()
            .filter(sheet -> filled.size() == 1 || choice.suits().test(sheet.name()))
            .toList();
    if (named == null && suited.size() == 1) {
      return suited.get(0);
    }
    if (filled.isEmpty()) {
      throw new BadInput(file, "the workbook is empty; it needs rows of data");
    }
    throw new BadInput(
        file,
        (named == null ? "" : "there is no sheet " + Words.quote(named) + "; ")
            + "its sheets are "
            + Lists.quoted(filled.stream().map(Sheet::name).toList())
            + (choice.of().isEmpty()
                ? "; save the right one as CSV"
                : "; name one with `sheet(\"" + choice.of() + "=NAME\")`"));
  }

  private List<Sheet> filled(boolean visible) throws IOException, XMLStreamException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.visible() == visible && isFilled(sheet)) {
        filled.add(sheet);
      }
    }
    return filled;
  }

  private boolean isFilled(Sheet sheet) throws IOException, XMLStreamException {
    try (XmlCursor xml = parts.open(sheet.part())) {
      for (SheetReader rows = new SheetReader(xml, shared); rows.next(); ) {
        if (!rows.cells().stream().allMatch(String::isBlank)) {
          return true;
        }
      }
      return false;
    }
  }

  private Records rows(Sheet sheet, Consumer<String> notices)
      throws IOException, XMLStreamException {
    InMemoryRecords records =
        new InMemoryRecords(file, "row", "sheet " + Words.quote(sheet.name()));
    int hidden = 0;
    try (XmlCursor xml = parts.open(sheet.part())) {
      SheetReader rows = new SheetReader(xml, shared);
      for (int last = 0; rows.next(); last = rows.row()) {
        // A row that the file leaves out is an empty one.
        if (last > 0 && rows.row() > last + 1) {
          records.add(last + 1, List.of());
        }
        records.add(rows.row(), rows.cells());
        hidden += rows.isHidden() && !rows.cells().isEmpty() ? 1 : 0;
      }
      // A site's name and position are often merged over the rows of its sectors.
      rows.merged().forEach(cell -> records.fillDown(cell.left(), cell.top(), cell.bottom()));
    }
    if (hidden > 0) {
      notices.accept(file + ": hidden and filtered rows are read too (" + hidden + ")");
    }
    return records;
  }
}
