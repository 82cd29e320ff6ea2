package org.ripplegraph.input.infer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.Field;

/**
 * What a sample has shown beyond its columns' names.
 *
 * @param roles those that were inferred
 * @param rounded the ids that went through a floating-point number, however they are written
 * @param selfLinks whether an original names itself as what it retweets
 * @param notes sentences for the summary
 * @param rows how many the sample had
 * @param judged the columns that had values to judge; null if the layout is a known tool's
 */
public record Findings(
    Holds holds,
    Map<Field, Role> roles,
    Set<Field> rounded,
    boolean selfLinks,
    @Nullable Boolean dayFirst,
    @Nullable IdTimes idTimes,
    List<String> notes,
    List<Question> questions,
    int rows,
    @Nullable Set<String> judged) {
  public static final Findings NONE = only(Holds.POSTS);
  public static final Findings ONE_CASCADE = only(Holds.ONE_CASCADE);

  private static Findings only(Holds holds) {
    return new Findings(
        holds, Map.of(), Set.of(), false, null, null, List.of(), List.of(), 0, null);
  }

  /** Whether there is nothing to tell. */
  public boolean isEmpty() {
    return roles.isEmpty() && notes.isEmpty();
  }

  public boolean leavesAChoice() {
    return questions.stream().anyMatch(question -> question.weight() == Weight.CHOICE);
  }

  /** Only how the file spells its values. */
  public Findings withoutRoles() {
    return new Findings(
        holds, Map.of(), rounded, selfLinks, dayFirst, idTimes, notes, List.of(), rows, null);
  }

  /** What the rows are. */
  public enum Holds {
    POSTS,
    ONE_CASCADE,
    ACCOUNTS
  }

  /** The column is empty where the one with the usual name means something else. */
  public record Role(String column, String evidence) {}

  /** What the values leave open, with the flags that settle it. */
  public record Question(Weight weight, String text, List<String> columns) {}

  /** What is at stake in a question. */
  public enum Weight {
    /** Who passed what to whom. */
    CHOICE,
    /** Some result. */
    DOUBT,
    /** Nothing that is computed. */
    ASIDE
  }
}
