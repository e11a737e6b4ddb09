package dev.hetnet.io.internal.report;

import dev.hetnet.Drop;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The places where stations stand, numbered from north to south, and their labels on maps. */
final class Sites {
  /** More names than this would hide what a map is about. */
  private static final int MOST_NAMES = 8;

  private static final int NAME_PIXELS = 125;

  /** A name stands so far from all sites if it can, since a map has most to show around them. */
  private static final int NAME_ROOM = 11;

  private static final int MOST_NUMBERS = 256;
  private static final int NUMBERS_ON_A_MAP = 64;
  private static final int BLUE = 0x0072b2;
  private static final int GREY = 0xb4b4b4;

  private record Site(int number, Point at, List<Station> cells) {
    /** The first name among its cells, if any has one. */
    String name() {
      return cells.stream()
          .map(Station::name)
          .filter(n -> !n.isEmpty())
          .sorted()
          .findFirst()
          .orElse("");
    }

    String label() {
      String name = name();
      String id = cells.stream().map(Station::id).sorted().findFirst().orElseThrow();
      int comma = name.indexOf(", ");
      String text =
          name.isEmpty() ? id : number + " · " + (comma > 3 ? name.substring(0, comma) : name);
      return Labels.fitted(text, Labels.FONT, NAME_PIXELS);
    }
  }

  private final List<Site> sites = new ArrayList<>();

  /** The index of each station's site. */
  private final int[] siteOf;

  /** There are none if the drop lacks the stations' positions. */
  Sites(Drop drop) {
    Map<Point, List<Integer>> sharing =
        new TreeMap<>(Comparator.comparingDouble((Point at) -> -at.y()).thenComparing(Point::x));
    siteOf = new int[drop.stations().size()];
    for (int n = 0; n < siteOf.length; n++) {
      sharing.computeIfAbsent(drop.stations().get(n), unused -> new ArrayList<>()).add(n);
    }
    sharing.forEach(
        (at, cells) -> {
          cells.forEach(n -> siteOf[n] = sites.size());
          sites.add(
              new Site(sites.size() + 1, at, Lists.map(cells, drop.network().stations()::get)));
        });
  }

  /** The number of a station's site. */
  int number(int station) {
    return siteOf[station] + 1;
  }

  /**
   * Names for the sites of the first of these stations that a map has room for. They stay off the
   * {@code spared} places if they can.
   */
  List<Labels.Label> names(Extent extent, List<Integer> stations, List<Point> spared) {
    List<Site> shown =
        stations.stream()
            .map(n -> siteOf[n])
            .distinct()
            .map(sites::get)
            .filter(site -> extent.holds(site.at()))
            .toList();
    Labels labels = new Labels(Lists.map(shown, site -> extent.pixel(site.at())));
    labels.spare(Lists.map(spared, extent::pixel));
    for (Site site : shown.subList(0, Math.min(shown.size(), 4 * MOST_NAMES))) {
      if (labels.placed().size() < MOST_NAMES) {
        labels.add(site.label(), extent.pixel(site.at()), NAME_ROOM);
      }
    }
    return labels.placed();
  }

  /** Adds maps with a number at every site, and the list of those numbers. */
  void publish(Page page, OutputFolder folder) {
    if (sites.isEmpty()) {
      return;
    }
    List<Site> shown = Lists.map(central(Lists.map(sites, Site::at), MOST_NUMBERS), sites::get);
    page.heading("Sites");
    if (shown.size() < sites.size()) {
      page.paragraph(
          "These are the "
              + shown.size()
              + " nearest the middle, of "
              + Wording.count(sites.size(), "site")
              + ".");
    }
    List<List<Site>> parts = parts(shown);
    for (int i = 0; i < parts.size(); i++) {
      String title =
          parts.size() == 1 ? "The sites" : "The sites, part " + (i + 1) + " of " + parts.size();
      map("sites-" + (i + 1), title, parts.get(i), shown).publish(page, folder);
    }
    page.folded("The sites by number", table(shown, text -> text, "Site", "Name", "Cells"));
  }

  /** Halves some sites across their longer side, until the numbers of each part fit on a map. */
  private static List<List<Site>> parts(List<Site> some) {
    if (some.size() <= NUMBERS_ON_A_MAP) {
      return List.of(some);
    }
    List<Site> eastward =
        some.stream().sorted(Comparator.comparing(site -> site.at().x())).toList();
    List<Site> southward = some.stream().sorted(Comparator.comparing(Site::number)).toList();
    int last = some.size() - 1;
    List<Site> along =
        eastward.get(last).at().x() - eastward.get(0).at().x()
                > southward.get(0).at().y() - southward.get(last).at().y()
            ? eastward
            : southward;
    int half = some.size() / 2;
    return Lists.join(parts(along.subList(0, half)), parts(along.subList(half, last + 1)));
  }

  private static Figure map(String name, String title, List<Site> part, List<Site> all) {
    Extent extent = Extent.around(Lists.map(part, Site::at), 1.15);
    List<Point> pixels = Lists.map(part, site -> extent.pixel(site.at()));
    List<Point> every = Lists.map(all, site -> extent.pixel(site.at()));
    Labels labels = new Labels(every);
    // Sites in a crowd choose first, since the others can step outward.
    double[] crowd = pixels.stream().mapToDouble(at -> crowding(at, every)).toArray();
    IntStream.range(0, part.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -crowd[i]))
        .forEach(i -> labels.add("" + part.get(i).number(), pixels.get(i), 0));
    MapCanvas map = new MapCanvas(extent);
    Function<Point, String> dot = at -> Mark.disc(at, 2.4);
    map.label(labels.placed());
    map.key("site", dot, BLUE);
    if (part.size() < all.size()) {
      map.fill(String.join("", Lists.map(every, dot)), GREY);
      map.key("site of another part", dot, GREY);
    }
    map.fill(String.join("", Lists.map(pixels, dot)), BLUE);
    int unlabelled = part.size() - labels.placed().size();
    return new Figure(
        name,
        map.svg(title, "Numbered from north to south"),
        unlabelled > 0 ? "There is no room for the numbers of " + unlabelled + " of them." : "",
        table(part, Csv::protect, "site", "name", "stations", "x_m", "y_m"));
  }

  private static double crowding(Point at, List<Point> all) {
    double sum = 0;
    for (Point other : all) {
      sum += 1 / (400 + at.minus(other).squared());
    }
    return sum;
  }

  private static List<List<String>> table(
      List<Site> sites, UnaryOperator<String> safe, String... header) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of(header)));
    for (Site site : sites) {
      List<String> row =
          List.of(
              "" + site.number(),
              safe.apply(site.name()),
              safe.apply(String.join(" ", Lists.map(site.cells(), Station::id))),
              Numbers.format(site.at().x()),
              Numbers.format(site.at().y()));
      rows.add(row.subList(0, header.length));
    }
    return rows;
  }

  /** The indices of at most so many points, those nearest their middle, in rising order. */
  static List<Integer> central(List<Point> points, int most) {
    Point middle =
        new Point(
            points.stream().mapToDouble(Point::x).average().orElseThrow(),
            points.stream().mapToDouble(Point::y).average().orElseThrow());
    return IntStream.range(0, points.size())
        .boxed()
        .sorted(Comparator.comparingDouble(n -> points.get(n).minus(middle).squared()))
        .limit(most)
        .sorted()
        .toList();
  }
}
