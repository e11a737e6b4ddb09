package dev.hetnet.io.internal.input;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.meaning.Coordinates;
import dev.hetnet.io.internal.meaning.IdColumns;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.Listing;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.Role;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list of users beside gains, matched by id, or by order where either has no ids. */
final class ListedUsers {
  /** In the order of the gains; empty unless the stations have positions of the same kind. */
  final List<Point> positions;

  /** In the order of the gains. */
  final List<String> ids;

  /** Whether those are no mere numbers of rows. */
  final boolean named;

  private final Map<Field, double[]> figures;

  ListedUsers(Path file, Gains gains, @Nullable Coordinates stations, Reading reading) {
    Listing listing = new Listing(file, Part.USERS, reading);
    List<String> wanted = gains.userIds();
    IdColumns own =
        IdColumns.unique(listing, true).stream()
            .filter(choice -> !choice.columns().get(0).is(Role.WEIGHT, Role.DEMAND))
            .filter(choice -> wanted != null && Ids.listsAll(Ids.of(choice.ids()), wanted.stream()))
            .findFirst()
            .orElseGet(() -> IdColumns.best(listing));
    own.use(listing);
    int count = gains.values().users();
    if (wanted == null || own.columns().isEmpty()) {
      if (listing.rows.size() != count) {
        throw new BadInput(
            file,
            "it lists %s users, but the gains have %s; give both files ids, or the same users in the same order"
                .formatted(listing.rows.size(), count));
      }
      listing.notice(
          "its users are matched to the gains by their order, since one file has no ids");
    } else {
      putInOrder(listing, Ids.of(own.ids()), wanted);
    }
    ids = wanted == null ? own.ids() : wanted;
    named = wanted != null || own.areOwn();
    figures = SiteFiles.userFigures(listing, false);
    Coordinates places = stations == null ? null : Coordinates.ifWhole(listing);
    positions =
        places != null && stations != null && places.inDegrees() == stations.inDegrees()
            ? places.metres(stations)
            : List.of();
    listing.report(false);
  }

  private static void putInOrder(Listing listing, Ids listed, List<String> wanted) {
    List<Row> rows = new ArrayList<>();
    for (String id : wanted) {
      if (listed.find(id) == Ids.UNKNOWN) {
        throw new BadInput(
            listing.file, "the user " + Words.quote(id) + " of the gains has no row; add one");
      }
      rows.add(listing.rows.get(listed.find(id)));
    }
    if (rows.size() < listing.rows.size()) {
      listing.notice(
          "users that the gains do not name are left out ("
              + (listing.rows.size() - rows.size())
              + ")");
    }
    listing.rows.clear();
    listing.rows.addAll(rows);
  }

  /** Gives a builder the users at these indices. */
  void addTo(Network.Builder builder, int[] order) {
    builder.userIds(Lists.at(ids, order));
    figures.forEach(
        (field, values) ->
            builder.userFigures(
                field.key, IntStream.of(order).mapToDouble(k -> values[k]).toArray()));
  }
}
