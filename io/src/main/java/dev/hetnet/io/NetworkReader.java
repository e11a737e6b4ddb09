package dev.hetnet.io;

import dev.hetnet.Backend;
import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.execution.HeadStart;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.meaning.Axes;
import dev.hetnet.io.internal.meaning.ColumnFlags;
import dev.hetnet.io.internal.meaning.GainsFormat;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Repeats;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a network from gains, from positions or from a profile, as the command does.
 *
 * <pre>{@code
 * Network network = NetworkReader.builder().stations(sites).gains(gains).read();
 * }</pre>
 */
public final class NetworkReader {

  private NetworkReader() {}

  /** A builder with no input. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Collects the input. It is not thread-safe. An argument that does not go with the others is
   * refused.
   */
  public static final class Builder {
    private final ReadRequest said = new ReadRequest();

    private Builder() {}

    /** Sets the file of stations: ids, and optionally tiers, powers, noise and positions. */
    public Builder stations(Path file) {
      said.stations = file;
      return this;
    }

    /** Sets the file of gains. */
    public Builder gains(Path file) {
      return gainsByStation(List.of(file));
    }

    /**
     * Sets a file of gains for each station, which is named after it. A single file is read as by
     * {@link #gains}.
     */
    public Builder gainsByStation(List<Path> files) {
      said.gains = List.copyOf(files);
      return this;
    }

    /**
     * Sets the file of users. Beside {@link #gains} they are matched by id; otherwise gains follow
     * from their positions and the {@link #channel}.
     */
    public Builder users(Path file) {
      said.users = file;
      return this;
    }

    /** In place of {@link #users}: so many random users, near the sites. */
    public Builder userCount(int count) {
      said.userCount = count;
      return this;
    }

    /** Keeps only one operator's stations, in a list that has a column of operators. */
    public Builder operator(String name) {
      said.operator = name.strip();
      return this;
    }

    /** Sets a built-in profile, or a TOML file. */
    public Builder profile(String nameOrFile) {
      said.profile = nameOrFile;
      return this;
    }

    /** Changes keys of the {@link #profile}, as {@link Scenario#with(Map)} does. */
    public Builder settings(Map<String, ? extends @Nullable Object> changes) {
      said.settings.putAll(changes);
      return this;
    }

    /**
     * Sets the gains' unit: {@code db} (the default), {@code loss-db}, {@code linear}, {@code
     * rsrp-dbm}, {@code rsrp-watts}, {@code rx-dbm}, {@code rx-dbw}, {@code rx-mw}, {@code
     * rx-watts}, {@code over-noise} or {@code snr-db}.
     */
    public Builder unit(String name) {
      said.unit = Unit.parse(name);
      return this;
    }

    /** Says whether the rows of a matrix are {@code users} or {@code stations}. */
    public Builder rows(String what) {
      said.rows = Words.choose("`rows`", what, GainsFormat.Rows.values());
      return this;
    }

    /** Says whether a text file is {@code wide} or {@code long}. */
    public Builder layout(String shape) {
      said.layout = Words.choose("`layout`", shape, GainsFormat.Layout.values());
      return this;
    }

    /** Names the gains in a file of several arrays. */
    public Builder variable(String name) {
      said.variable = name;
      return this;
    }

    /** With {@code true}, the same as {@code repeats("strongest")}. */
    public Builder keepStrongest(boolean keep) {
      said.repeats =
          keep ? Repeats.STRONGEST : said.repeats == Repeats.STRONGEST ? null : said.repeats;
      return this;
    }

    /**
     * Says what stands for a link that has several values: the {@code strongest}, their {@code
     * mean}, the {@code first} or the {@code last}.
     */
    public Builder repeats(String rule) {
      said.repeats = Words.choose("`repeats`", rule, Repeats.values());
      return this;
    }

    /** Names an array's axes in order, as in {@code users,stations,subbands}. */
    public Builder axes(String names) {
      said.axes = Axes.parse(names);
      return this;
    }

    /** Chooses one network along an axis of samples, counted from 0. */
    public Builder sample(int index) {
      said.sample = Check.atLeast("`sample`", index, 0);
      return this;
    }

    /** Adds a number or a word that means no link among the gains. */
    public Builder noLink(String value) {
      said.noLink.add(value);
      return this;
    }

    /**
     * Gives a column a role, in any file that has it.
     *
     * @param role such as {@code max_power_dbm} or {@code ignore}; {@code stations.lat} is for one
     *     file
     * @param name the column's name, or {@code #3} for the third; {@code Node+Cell} joins two into
     *     an id
     */
    public Builder column(String role, String name) {
      said.columns.add(ColumnFlags.Flag.of(role, name));
      return this;
    }

    /**
     * Names the sheet of a workbook that holds the {@code stations}, the {@code users} or the
     * {@code gains}.
     */
    public Builder sheet(String of, String name) {
      said.sheets.put(Words.choose("the file of a `sheet`", of, Part.values()), name.strip());
      return this;
    }

    /**
     * Sets whether values and positions are taken as they are, however unlikely, with no guess at
     * placeholders.
     */
    public Builder trustValues(boolean trust) {
      said.trustValues = trust;
      return this;
    }

    /**
     * Sets the width of every station that has none, and so the default noise and the subcarriers
     * that an RSRP is one of.
     */
    public Builder bandwidthMhz(double mhz) {
      said.bandwidthMhz = Check.range("`bandwidthMhz`", mhz, 0.1, 10_000);
      return this;
    }

    /** Sets the number of subcarriers, where it is not LTE's 60 for each MHz. */
    public Builder subcarriers(int count) {
      said.subcarriers = Check.atLeast("`subcarriers`", count, 1);
      return this;
    }

    /** Sets the noise at every station, in place of the file's. */
    public Builder noiseDbm(double dbm) {
      said.noiseDbm = dbm;
      return this;
    }

    /** Sets what is added to −174 dBm/Hz at the stations whose noise is not given. */
    public Builder noiseFigureDb(double db) {
      said.noiseFigureDb = Check.range("`noiseFigureDb`", db, 0, 50);
      return this;
    }

    /**
     * Sets whether the network is read for a plan. Its stations and listed users are then sorted by
     * id, so that the order of rows changes nothing, and its draws are those of {@link
     * Scenario#forPlans}. Where no noise is given, the noise figure is 7 dB.
     */
    public Builder forPlans(boolean planning) {
      said.forPlans = planning;
      return this;
    }

    /** With positions: sets the deviation of the shadowing; 8 dB by default. */
    public Builder shadowingDb(double db) {
      said.shadowingDb = db;
      return this;
    }

    /** With positions or a profile: sets one of {@link Scenario#channels} for every tier. */
    public Builder channel(String model) {
      return channel(ReadRequest.EVERY_TIER, model);
    }

    /** The same for one tier. */
    public Builder channel(String tier, String model) {
      said.channels.put(tier.strip().toLowerCase(Locale.ROOT), model);
      return this;
    }

    /** Sets the chance that a user is indoors, under the models that have walls. */
    public Builder indoorShare(double share) {
      said.indoorShare = Check.range("`indoorShare`", share, 0, 1);
      return this;
    }

    /** Keeps only so many links of each user. */
    public Builder neighbours(int count) {
      said.neighbours = Check.atLeast("`neighbours`", count, 1);
      return this;
    }

    /** Sets the seed of the profile or the shadowing; 1 by default. */
    public Builder seed(long value) {
      said.seed = value;
      return this;
    }

    /** Chooses a drop of a study with this seed; 0 by default. */
    public Builder drop(int index) {
      said.drop = index;
      return this;
    }

    /**
     * Sets who hears what was assumed or left out. By default the {@link System.Logger} {@code
     * dev.hetnet.io} does.
     */
    public Builder notices(Consumer<String> listener) {
      said.notices = listener;
      return this;
    }

    /**
     * Says how the network will be solved. If it is large, the vector kernels are then compiled
     * while it is read. This changes no result.
     */
    public Builder solvingWith(List<Scheme> schemes, Options options) {
      said.work =
          options.backend() == Backend.SCALAR
              ? Workload.NONE
              : schemes.stream()
                  .flatMap(scheme -> Schemes.rowOf(scheme).stream())
                  .map(row -> row.workload)
                  .reduce(Workload.NONE, Workload::plus);
      return this;
    }

    /** The files that will be read, for {@link ResultFolder#keeping}. */
    public List<Path> files() {
      return said.files();
    }

    /** Reads or generates the network. */
    public Network read() {
      return readDrop().network();
    }

    /** The same, with whatever positions the input has. */
    public Drop readDrop() {
      return readInput().drop();
    }

    /** Every network of the input, and how the files were understood. */
    public Input readInput() {
      return HeadStart.during(said.work, said::readInput);
    }

    /** Reads the profile, or the sites and any users, as the scenario of a study. */
    public Scenario readScenario() {
      return said.readScenario();
    }
  }
}
