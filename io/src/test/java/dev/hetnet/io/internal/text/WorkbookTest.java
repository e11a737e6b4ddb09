package dev.hetnet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks that use what ECMA-376 leaves optional. */
class WorkbookTest {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  @TempDir Path folder;
  private final Map<String, String> parts = new LinkedHashMap<>();

  /** Takes the type and target of each link. A link's id is its type. */
  private static String links(String... pairs) {
    StringBuilder xml = new StringBuilder("<p:Relationships xmlns:p='urn:package'>");
    for (int i = 0; i < pairs.length; i += 2) {
      xml.append(
          "<p:Relationship Id='%s' Type='%s/%1$s' Target='%s'/>"
              .formatted(pairs[i], LINKS, pairs[i + 1]));
    }
    return xml + "</p:Relationships>";
  }

  private static String root(String name, String content) {
    return "<%s xmlns='%s' xmlns:r='%s'>%s</%1$s>".formatted(name, MAIN, LINKS, content);
  }

  /** A workbook of one sheet, with no styles and no shared strings. */
  private void book(String settings, String rows) {
    parts.put("_rels/.rels", links("officeDocument", "xl/workbook.xml"));
    parts.put("xl/_rels/workbook.xml.rels", links("worksheet", "s.xml"));
    parts.put(
        "xl/workbook.xml",
        root("workbook", "<sheets><sheet name='a' r:id='worksheet'/></sheets>" + settings));
    parts.put(
        "xl/s.xml", root("worksheet", "<dimension ref='A1'/><sheetData>" + rows + "</sheetData>"));
  }

  /** Each row as its number and its cells. */
  private List<String> read() throws IOException {
    Path file = folder.resolve("book");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    List<String> rows = new ArrayList<>();
    try (Table table = new Table(file, notice -> {})) {
      for (Row row : table.peek()) {
        List<String> cells = IntStream.range(0, row.size()).mapToObj(row::text).toList();
        rows.add(row.line() + ":" + String.join("|", cells));
      }
    }
    return rows;
  }

  @Test
  void placesMayBeLeftOut() throws IOException {
    book(
        "",
        """
        <row><c><v>1</v></c><c/><c s='7'><v>3.0</v></c></row>
        <row r='4'><c r='B4'><v>1.101E3</v></c><c><v>5</v></c></row>
        <row><c><v>6</v></c></row>
        <row><c r='C9'><v>7</v></c></row>
        """);
    assertThat(read()).containsExactly("1:1||3", "4:|1101|5", "5:6||", "9:||7");
  }

  @Test
  void strictFilesWithPrefixesAndOddNamesAreRead() throws IOException {
    String spaces =
        " xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:q='http://purl.oclc.org/ooxml/officeDocument/relationships'";
    parts.put("_rels/.rels", links("officeDocument", "/Book/Main.xml"));
    parts.put(
        "book\\_rels\\main.xml.rels",
        links("chartsheet", "c.xml", "worksheet", "../my%20data/表", "sharedStrings", "/T.xml")
            .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
    parts.put(
        "book/main.xml",
        "<x:workbook"
            + spaces
            + "><x:sheets><x:sheet name='c' q:id='chartsheet'/><x:sheet name='a' q:id='worksheet'/></x:sheets></x:workbook>");
    parts.put("t.xml", "<x:sst" + spaces + "><x:si/><x:si><x:t>id</x:t></x:si></x:sst>");
    parts.put(
        "/my data/表",
        "<x:worksheet"
            + spaces
            + "><x:sheetData><x:row><x:c t='s'><x:v>1</x:v></x:c></x:row></x:sheetData></x:worksheet>");
    assertThat(read()).containsExactly("1:id");
  }

  @Test
  void everyTypeOfCellIsRead() throws IOException {
    book(
        "",
        """
        <row>
          <c t='inlineStr'><is><r><rPr><b/></rPr><t>東</t></r><r><t>京</t></r><rPh><t>とう</t></rPh></is></c>
          <c t='inlineStr'><is><t>a_x0020_b_x005F_x0020_<![CDATA[<]]>&amp;</t></is></c>
          <c t='b'><v>1</v></c><c t='b'><v>0</v></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c>
          <c t='str'><f>A1</f><v>007</v></c><c t='str'><f>""</f><v/></c>
          <c t='d'><v>2024-05-01T12:00:00.000</v></c><c t='d'><v>10:15:02.24999999999630625</v></c>
          <c t='d'><v>2024-05-01</v></c>
        </row>
        """);
    assertThat(read())
        .containsExactly(
            "1:東京|a b_x0020_<&|true|false|#DIV/0!|007||2024-05-01T12:00:00|10:15:02.250|2024-05-01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          14  |                            | false | 45413            | 2024-05-01
          14  |                            | true  | 43951            | 2024-05-01
          14  |                            | false | 45413.25         | 2024-05-01T06:00:00
          14  |                            | false | 59               | 1900-02-28
          14  |                            | false | -100             | -100
          22  |                            | false | 45413.4999999999 | 2024-05-01T12:00:00
          22  |                            | false | 45413            | 2024-05-01T00:00:00
          31  |                            | false | 45413            | 2024-05-01
          47  |                            | true  | 0.427109375      | 10:15:02.250
          47  |                            | false | 45413.427109375  | 2024-05-01T10:15:02.250
          46  |                            | false | 1.5              | 36:00:00
          2   |                            | false | 45413            | 45413
          164 | [$-804]yyyy"年"m"月"d"日";@ | false | 45413            | 2024-05-01
          164 | hh:mm:ss.000 AM/PM         | false | 0.427109375      | 10:15:02.250
          164 | [mm]:ss                    | false | 0.0625           | 01:30:00
          164 | DD/MM/YYYY\\ HH:MM         | false | 45413.5          | 2024-05-01T12:00:00
          164 | [Red]General" dBm"         | false | 43               | 43
          164 | 0.0 dBm                    | false | 43               | 43
          22  | 0.00E+00                   | false | 43               | 43
          """)
  void theFormatTellsDatesFromNumbers(
      int id, String code, boolean from1904, String stored, String text) throws IOException {
    book(
        "<workbookPr date1904='" + from1904 + "'/><extLst><ext><workbookPr/></ext></extLst>",
        "<row><c s='1'><v>" + stored + "</v></c><c><v>7</v></c></row>");
    String format =
        "<numFmts><numFmt numFmtId='%s' formatCode='%s'/></numFmts>".formatted(id, code);
    parts.put(
        "xl/styles.xml",
        root(
            "styleSheet",
            (code == null ? "" : format)
                + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
                + id
                + "'/></cellXfs><dxfs><dxf><numFmt numFmtId='164' formatCode='d'/></dxf></dxfs>"));
    assertThat(read()).containsExactly("1:" + text + "|7");
  }

  @Test
  void aFormulaThatWasNeverComputedIsNoZero() throws IOException {
    String rows =
        """
        <row><c><f>46-3</f></c><c><f>46-3</f><v/></c><c><f>3-3</f><v>0</v></c><c><f>46-3</f><v>43</v></c></row>
        <row><c><f t='array' ref='A2:B2'>F1:G1</f><v>0</v></c><c><v>0</v></c><c><v>0</v></c></row>
        <row><c><f t='shared' si='0' ref='A3:B3'>F1</f><v>0</v></c><c><f t='shared' si='0'/><v>0</v></c></row>
        """;
    book("<calcPr calcId='191029'/>", rows);
    assertThat(read()).containsExactly("1:=46-3|=46-3|0|43", "2:0|0|0|", "3:0|0||");
    book("<calcPr fullCalcOnLoad='1'/>", rows);
    assertThat(read())
        .containsExactly("1:=46-3|=46-3|=3-3|43", "2:=F1:G1|=F1:G1|0|", "3:=F1|=F1||");
  }

  @Test
  void aMergedCellCountsInEachOfItsRows() throws IOException {
    book(
        "",
        """
        <row><c><v>1</v></c><c><v>46</v></c></row><row><c><v>2</v></c></row><row/>
        <row><c><v>3</v></c></row>
        """);
    String merged = "</sheetData><mergeCells><mergeCell ref='B1:B3'/></mergeCells>";
    parts.compute("xl/s.xml", (name, xml) -> xml.replace("</sheetData>", merged));
    assertThat(read()).containsExactly("1:1|46", "2:2|46", "4:3|");
  }

  @Test
  void aRefusalNamesItsCause() {
    book("", "<row><c t='s'><v>0</v></c></row>");
    assertThatThrownBy(this::read).hasMessageContainingAll("damaged", "row 1 refers to a text");
    parts.remove("xl/s.xml");
    assertThatThrownBy(this::read).hasMessageContaining("no part xl/s.xml");
    parts.put("xl/workbook.xml", "<document/>");
    assertThatThrownBy(this::read).hasMessageContaining("no .xlsx workbook");
    parts.put("_rels/.rels", links("officeDocument", "xl/workbook.bin"));
    assertThatThrownBy(this::read).hasMessageContaining(".xlsb");
  }
}
