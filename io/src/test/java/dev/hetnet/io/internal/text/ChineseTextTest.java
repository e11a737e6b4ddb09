package dev.hetnet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChineseTextTest {
  @TempDir Path folder;

  /** Takes texts, each followed by the charset to save it in. */
  private String readBack(String... parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < parts.length; i += 2) {
      bytes.write(parts[i].getBytes(parts[i + 1]));
    }
    Path file = Files.write(folder.resolve("table.csv"), bytes.toByteArray());
    StringWriter read = new StringWriter();
    try (Reader reader = Sources.text(file, Encoding.of(file, notice -> {}))) {
      reader.transferTo(read);
    }
    return read.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"经度,纬度", "小区名称", "方位角（°）", "挂高(m)", "1号", "LTE宏站A", "經度|緯度|基站名稱", "深圳𠮷祥大厦"})
  void chineseIsDecoded(String words) throws IOException {
    for (String text : new String[] {words, "id,x\n" + "a,1\n".repeat(40_000) + words + ",2\n"}) {
      assertThat(readBack(text, "GB18030")).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Höhe",
        "Operação",
        "OPERAÇÃO",
        "ESTAÇÕES",
        "Fréquence",
        "Größe",
        "GRÖßE",
        "Año",
        "°",
        "Azimut (°)",
        "créée",
        "«\u00a0Écully\u00a0»",
        "compañía",
        "¿Él?",
        "±3°",
        "––––",
        "Nº|m²|é"
      })
  void westernWordsStayWestern(String word) throws IOException {
    for (String text : new String[] {"id," + word, (word + ";1\n").repeat(50)}) {
      assertThat(readBack(text, "windows-1252")).isEqualTo(text);
    }
    assertThat(readBack("Zürich,", "UTF-8", word + "\n", "windows-1252"))
        .isEqualTo("Zürich," + word + "\n");
  }

  @Test
  void aStrayByteSpoilsNothingElse() throws IOException {
    for (String charset : new String[] {"UTF-8", "GBK"}) {
      assertThat(readBack("小区名称,经度,纬度\n人民广场", charset, "°,1,2\n", "windows-1252"))
          .isEqualTo("小区名称,经度,纬度\n人民广场°,1,2\n");
    }
  }
}
