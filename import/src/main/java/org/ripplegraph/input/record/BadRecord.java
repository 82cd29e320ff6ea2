package org.ripplegraph.input.record;

import org.ripplegraph.core.Problem;

/** One record is unusable; its neighbours are not affected. */
public final class BadRecord extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final boolean ambiguous;

  public BadRecord(String reason) {
    this(reason, false);
  }

  private BadRecord(String reason, boolean ambiguous) {
    super(reason, null, false, false);
    this.reason = reason;
    this.ambiguous = ambiguous;
  }

  /** A value can be read in two ways. That casts doubt on the whole file, so reading stops. */
  public static BadRecord ambiguous(String reason) {
    return new BadRecord(reason, true);
  }

  public boolean isAmbiguous() {
    return ambiguous;
  }

  /** A value, short enough for a message. */
  public static String quote(Object value) {
    String text = value.toString().replaceAll("\\p{Cc}", " ");
    return "'" + (text.length() > 80 ? text.substring(0, 80) + "…" : text) + "'";
  }

  public Problem at(String file, long line) {
    return new Problem(file + ", line " + line + ": " + reason);
  }

  public Item.Rejected rejected() {
    return new Item.Rejected(reason);
  }

  /** The reject to report, unless the whole file is in doubt. */
  public Item.Rejected orStop(String file, long line) {
    if (ambiguous) {
      throw at(file, line);
    }
    return rejected();
  }

  /** A message without the values that {@link #quote} put in it. */
  public static String withoutQuoted(String message) {
    return message.replaceFirst("(?s)(?<!\\w)'.*'", "'…'");
  }
}
