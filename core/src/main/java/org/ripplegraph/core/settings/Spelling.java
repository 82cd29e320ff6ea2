package org.ripplegraph.core.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** A sentence that refuses {@code name} and names the nearest of {@code known}. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String refusal = "Unknown " + kind + " '" + name + "'.";
    return known.stream()
        .min(Comparator.<String>comparingInt(k -> distance(name, k)).thenComparing(k -> k))
        .map(nearest -> refusal + " Did you mean '" + nearest + "'?")
        .orElse(refusal + " There are none here.");
  }

  /** Whether two names are long enough, and near enough, to be one that was mistyped. */
  public static boolean isSlipFor(String typed, String known) {
    return Math.min(typed.length(), known.length()) > 4
        && distance(typed, known) <= (known.length() > 8 ? 2 : 1)
        && !typed.replaceAll("\\d+|\\b\\w$", "").equals(known.replaceAll("\\d+|\\b\\w$", ""));
  }

  private static int distance(String typed, String known) {
    String a = typed.toLowerCase(Locale.ROOT);
    String b = known.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
