package org.ripplegraph.input.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.infer.Findings;
import org.ripplegraph.input.infer.Inference;
import org.ripplegraph.input.infer.Sample;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Spellings;
import org.ripplegraph.input.table.Table;

/** Finds the fields under each header, and notes which of the user's columns turn up. */
public final class Binder {
  /** What {@code --column} can add to a tweet of a format that has fixed fields. */
  private static final Set<Field> ADDED = Set.of(Field.MAGNITUDE, Field.RETWEET_OF, Field.TYPE);

  private final ReadOptions options;
  private final Map<String, String> asked;
  private final Set<String> unused;
  private final Mappings mappings;

  /** By header, so that the parts of one collection are read alike. */
  private final Map<List<String>, Findings> learnt = new HashMap<>();

  public Binder(ReadOptions options) {
    this.options = options;
    asked = options.columns();
    asked.keySet().forEach(Field::named);
    unused = new TreeSet<>(asked.values());
    unused.remove("");
    mappings = new Mappings(options.mappings());
  }

  /** For a file whose values have not been looked at. */
  Binding byNames() {
    return new Binding(asked, Findings.NONE);
  }

  /** Safe on any thread. */
  Columns bind(Header header) {
    return byNames().bind(header);
  }

  /** The names that the user gave which may lead into a list. */
  List<String> paths() {
    return Stream.concat(byNames().paths().stream(), mappings.names()).distinct().toList();
  }

  /**
   * Finds a table's columns. Cas.In's files come by the thousand, and leave nothing to find out.
   */
  Columns learn(String stem, Table table, Audit audit) {
    Header header = table.header();
    boolean plain =
        asked.isEmpty() && options.mappings().isEmpty() && !options.has(ReadOptions.Switch.INSPECT);
    return plain && header.names().size() == 3 && header.hasAll("time", "magnitude", "user_id")
        ? Layouts.PLAIN.bind(header, asked, Findings.ONE_CASCADE)
        : learn(Sample.of(stem, table), table.spellings(), audit).bind(header);
  }

  /** Looks at a file's first rows, and tells the audit what it makes of them. */
  Binding learn(Sample sample, Spellings spellings, Audit audit) {
    Header header = sample.header();
    saw(header);
    Map<String, String> given = mappings.with(asked, header, audit);
    Columns named = new Binding(given, Findings.NONE).bind(header);
    Inference inference = new Inference(sample, named.names(), named.fixed(), options.dates());
    Findings findings;
    if (named.layout().isPlain()) {
      findings = inference.infer(learnt.getOrDefault(header.names(), Findings.NONE));
      if (findings.holds() == Findings.Holds.POSTS && !findings.leavesAChoice()) {
        learnt.put(header.names(), findings);
      }
    } else {
      findings = named.holdsAccounts() ? Findings.NONE : inference.check();
    }
    Optional.ofNullable(findings.dayFirst()).ifPresent(spellings::settle);
    if (findings.idTimes() != null) {
      spellings.leaveZoneOpen();
    }
    Binding binding = new Binding(given, findings);
    Columns columns = binding.bind(header);
    boolean inspecting = options.has(ReadOptions.Switch.INSPECT);
    if (inspecting || (columns.readable() && !findings.isEmpty())) {
      audit.explain(Explanations.of(audit.file(), sample, columns, inspecting));
    }
    if (columns.readable() && !inspecting) {
      // A table whose usual names suffice is read whatever else it holds.
      findings.questions().forEach(question -> raise(question, named.readable(), audit));
    }
    return binding;
  }

  private static void raise(Findings.Question question, boolean goOn, Audit audit) {
    if (question.weight() == Findings.Weight.ASIDE) {
      audit.warn(question.text());
    } else if (question.weight() == Findings.Weight.DOUBT || goOn) {
      audit.doubt(question.text());
    } else {
      throw NotTweets.undecided(question.text());
    }
  }

  Columns bindPlain(Header header) {
    return Layouts.PLAIN.bind(header, asked, Findings.NONE);
  }

  void saw(Header header) {
    unused.removeIf(name -> header.find(List.of(Header.normal(name))).present());
  }

  /** The columns that the user named for a tweet's own fields, such as its id or its author. */
  public Stream<String> overridden() {
    return asked.entrySet().stream()
        .filter(pair -> !ADDED.contains(Field.named(pair.getKey())) && !pair.getValue().isEmpty())
        .map(pair -> Header.normal(pair.getValue()));
  }

  /** Whether the user named a field inside one of these columns. */
  boolean looksInside(Header header) {
    return asked.values().stream()
        .map(Header::normal)
        .anyMatch(
            name -> name.contains(".") && header.hasAll(name.substring(0, name.indexOf('.'))));
  }

  /** Whether these are a tool's own columns, to be read as they stand. Safe on any thread. */
  public boolean isReadFlat(Header header) {
    Columns columns = bind(header);
    return columns.layout().isPlain()
        ? !looksInside(header)
            && (columns.has(Field.CASCADE_ID)
                || columns.has(Field.PARENT_ID)
                || (columns.isOneCascade() && columns.usable() && header.hasAll("time")))
        : !columns.layout().is(Layout.Trait.NESTED);
  }

  public void requireAllSeen() {
    mappings.requireUsed();
    if (!unused.isEmpty()) {
      throw new Problem(
          "No file has a column or field named "
              + String.join(" or ", unused)
              + ", as --column says.");
    }
  }
}
