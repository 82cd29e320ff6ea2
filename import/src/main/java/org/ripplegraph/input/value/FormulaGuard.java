package org.ripplegraph.input.value;

/** The apostrophe that keeps a spreadsheet from running a text as a formula. */
public final class FormulaGuard {
  private FormulaGuard() {}

  public static String add(String text) {
    return isNeeded(text) ? "'" + text : text;
  }

  /** Leaves an apostrophe that {@link #add} would not have put there. */
  public static String remove(String cell) {
    return cell.startsWith("'") && isNeeded(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean isNeeded(String text) {
    String start = text.stripLeading();
    return (!start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0)
        || text.startsWith("\t")
        || text.startsWith("\r");
  }
}
