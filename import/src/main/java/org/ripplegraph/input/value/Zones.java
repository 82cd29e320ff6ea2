package org.ripplegraph.input.value;

import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The abbreviations of time zones that mean one offset. CST, IST and BST do not. */
final class Zones {
  private static final Map<String, ZoneOffset> OFFSETS =
      Stream.of(
              ("Z+00 UTC+00 GMT+00 UT+00 WET+00 WEST+01 CET+01 CEST+02 EET+02 EEST+03 MSK+03 WAT+01"
                      + " CAT+02 SAST+02 EAT+03 PKT+05 WIB+07 HKT+08 SGT+08 AWST+08 JST+09 KST+09"
                      + " ACST+0930 ACDT+1030 AEST+10 AEDT+11 NZST+12 NZDT+13 BRT-03 EST-05 EDT-04"
                      + " CDT-05 MST-07 MDT-06 PST-08 PDT-07 AKST-09 AKDT-08 HST-10")
                  .split(" "))
          .map(entry -> entry.split("(?=[+-])", -1))
          .collect(Collectors.toMap(parts -> parts[0], parts -> ZoneOffset.of(parts[1])));

  private Zones() {}

  static @Nullable ZoneOffset named(String abbreviation) {
    return OFFSETS.get(abbreviation.toUpperCase(Locale.ROOT));
  }
}
