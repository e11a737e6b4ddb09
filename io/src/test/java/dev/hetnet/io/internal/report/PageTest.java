package dev.hetnet.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void aLongNameMayBeBrokenButNotAMeanWithItsInterval() {
    String mean = "0.006911\u00a0±\u00a00.00054";
    Page page = new Page("t");
    page.table(List.of(List.of("mean_energy_efficiency"), List.of(mean)));
    assertThat(page.html()).contains("<th class=\"long\">", "<td>" + mean);
  }

  @Test
  void eachDrawingGetsIdsOfItsOwnAndKeepsItsText() {
    String svg =
        "<svg><clipPath id=\"%sc1\"/><g clip-path=\"url(#%sc1)\"><text>a id=\"b url(#c</text></g></svg>";
    Page page = new Page("t");
    page.figure(svg.formatted("", ""), "");
    page.figure(svg.formatted("", ""), "");
    assertThat(page.html()).contains(svg.formatted("f1-", "f1-"), svg.formatted("f2-", "f2-"));
  }
}
