package org.ripplegraph.input.record;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What more than one reader has to say. */
public final class Messages {
  public static final String TOO_LONG = "the record is longer than the limit of 16 MiB";

  public static final String NOT_UTF8 =
      "the text is not UTF-8; if the file is in a code page, name it with --encoding, such as"
          + " --encoding windows-1251";

  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w.=/:@+,-]+");

  private Messages() {}

  /** The flag that gives a file's column a meaning, ready to paste into a shell. */
  public static String column(String ours, String theirs) {
    return "--column " + forShell(ours + "=" + theirs);
  }

  /** One argument of a command, whatever it holds. */
  public static String forShell(String text) {
    return SAFE_IN_A_SHELL.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** "a, b and c". */
  public static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  public static String medianFollowers(long tweets) {
    return String.format(
        Locale.ROOT,
        "Tweets with an unknown follower count, which took their cascade's median: %,d.",
        tweets);
  }
}
