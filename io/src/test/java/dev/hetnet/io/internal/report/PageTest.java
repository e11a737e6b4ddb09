package dev.hetnet.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageTest {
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
