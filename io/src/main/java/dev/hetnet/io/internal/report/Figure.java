package dev.hetnet.io.internal.report;

import dev.hetnet.io.internal.output.OutputFolder;
import java.util.List;

/**
 * A chart with the numbers behind it.
 *
 * @param name the name of its files, without an ending
 * @param svg the drawing
 * @param caption what it shows
 * @param data its table, with a header
 */
public record Figure(String name, String svg, String caption, List<List<String>> data) {
  /** Puts it on a page, and stages its SVG and CSV files. */
  public void publish(Page page, OutputFolder folder) {
    page.figure(svg, caption);
    folder.write("figures/" + name + ".svg", out -> out.write(svg));
    folder.table("figures/" + name + ".csv", data);
  }
}
