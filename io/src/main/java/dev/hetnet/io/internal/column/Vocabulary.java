package dev.hetnet.io.internal.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The words that occur in columns' names. Each has one standard form, which the rules use. */
final class Vocabulary {
  /** Groups of spellings. The first is the standard form, in which a plus joins two words. */
  private static final String GROUPS =
      """
      id ids identifier identity code ref uid, number no num, index idx, name,
      station stations basestation bs bts ap trp, cell cells ci cid, sector sectors,
      eci ecell ecgi nci cgi ncgi ecid, pci pcid psc, site sites tower towers mast masts,
      node enb gnb enodeb gnodeb nodeb, tx transmitter transmitters transmit, antenna ant,
      user users ue ues, rx receiver receivers received, sample samples, point points,
      imsi imei supi, rnti, time timestamp datetime tick epoch utc, date,
      serving serv server best primary pcell, n neighbour neighbor nbr neigh, beam beams ssb,
      lat latitude, lon longitude lng long, x easting, y northing, z, east, north,
      height ht hgt agl, altitude alt elevation, azimuth az azi bearing heading direction,
      tilt downtilt el, electrical+tilt etilt, mechanical+tilt mtilt,
      electrical elec, mechanical mech, bandwidth bw,
      carrier frequency freq earfcn arfcn uarfcn band fc,
      power pwr, power+max pmax, power+min pmin, power+tx ptx, power+rx prx, eirp erp epre,
      max maximum, min minimum, fixed, noise, floor, amplifier kappa, circuit,
      tier layer, active status enabled, type class category kind,
      gain gains, loss losses pl attenuation, rsrp, level rxlev signal rss rscp, strength, rssi,
      snr, quality rsrq sinr cqi qual ecio ecno cinr rssnr, value,
      speed velocity, accuracy, distance dist, phase, operator mcc mnc, area lac tac, throughput,
      db, dbm, dbw, w watt watts, mw, kw, linear, m metres meters, km, ft feet, deg degrees,
      mhz, ghz, khz, hz, s sec seconds, ms,
      base, lte, nr, gps, position pos coordinate coord location, decimal, of, in,
      mean avg average, dl downlink, ss, path, channel, coupling, total, output, centre center""";

  private static final Map<String, List<String>> STANDARD = new HashMap<>();
  private static final int LONGEST = 12;

  static {
    for (String group : GROUPS.replace('\n', ' ').split(",", -1)) {
      String[] spellings = group.strip().split(" ", -1);
      List<String> standard = List.of(spellings[0].split("\\+", -1));
      for (String spelling : spellings) {
        STANDARD.put(spelling, standard);
      }
    }
  }

  private Vocabulary() {}

  /** Splits lower-case letters into the fewest known words, in standard form; null if it cannot. */
  static @Nullable List<String> split(String letters) {
    int[] pieces = new int[letters.length() + 1];
    int[] end = new int[pieces.length];
    for (int from = letters.length() - 1; from >= 0; from--) {
      pieces[from] = pieces.length;
      for (int to = Math.min(letters.length(), from + LONGEST); to > from; to--) {
        if (pieces[to] + 1 < pieces[from] && STANDARD.containsKey(letters.substring(from, to))) {
          pieces[from] = pieces[to] + 1;
          end[from] = to;
        }
      }
    }
    if (pieces[0] == pieces.length) {
      return null;
    }
    List<String> words = new ArrayList<>();
    for (int from = 0; from < letters.length(); from = end[from]) {
      words.addAll(Objects.requireNonNull(STANDARD.get(letters.substring(from, end[from]))));
    }
    return words;
  }
}
